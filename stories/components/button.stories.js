import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { icon } from '../support/icons.js';

export default {
  title: 'Forms/Button',
  component: 'sash-button',
  argTypes: argTypesOf('sash-button'),
};

const VARIANTS = ['default', 'primary', 'danger', 'ghost'];

const eachVariant = (args) => html`
  <div class="row">
    ${VARIANTS.map(
      (variant) => html`
        <sash-button ${attributes({ ...args, variant })}>
          ${variant[0].toUpperCase() + variant.slice(1)}
        </sash-button>
      `,
    )}
  </div>
`;

export const Basic = {
  args: { variant: 'primary' },
  render: (args) => html`
    <sash-button ${attributes(args)}>Save changes</sash-button>
  `,
};

export const Variants = { render: eachVariant };

export const Disabled = { args: { disabled: true }, render: eachVariant };

export const Loading = { args: { loading: true }, render: eachVariant };

export const Sizes = {
  render: () => html`
    <div class="row">
      <sash-button size="small">Small</sash-button>
      <sash-button>Medium</sash-button>
      <sash-button size="large">Large</sash-button>
    </div>
  `,
};

export const Icons = {
  render: () => html`
    <div class="row">
      <sash-button variant="primary">${icon('plus', 'start')} New issue</sash-button>
      <sash-button>Next ${icon('arrow', 'end')}</sash-button>
      <sash-button aria-label="Search">${icon('search')}</sash-button>
    </div>
  `,
};

export const Link = {
  args: { href: '#top' },
  render: (args) => html`
    <sash-button ${attributes(args)}>Back to the top</sash-button>
  `,
};

/** One token rebrands the kit. The text turns black where white would not be readable. */
export const Accent = {
  render: () => html`
    <div class="row">
      <sash-button variant="primary" style="--sash-accent: #0f766e">Teal</sash-button>
      <sash-button variant="primary" style="--sash-accent: #be185d">Pink</sash-button>
      <sash-button variant="primary" style="--sash-accent: #fbbf24">Amber</sash-button>
    </div>
  `,
};
