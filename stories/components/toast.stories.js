import { html } from 'lit';
import { toast } from '../../src/index.ts';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Overlays/Toast',
  component: 'sash-toast',
  argTypes: argTypesOf('sash-toast'),
};

export const Basic = {
  args: { variant: 'success' },
  render: (args) => html`
    <sash-button @click=${(event) => event.currentTarget.nextElementSibling.show()}
      >Save</sash-button
    >
    <sash-toast ${attributes(args)}>Changes saved</sash-toast>
  `,
};

const MESSAGES = {
  neutral: 'Link copied',
  info: 'A new version is ready',
  success: 'Changes saved',
  warning: 'Your storage is almost full',
  danger: 'Could not reach the server. Your changes are kept on this device.',
};

/** `toast(text, { variant })` makes the element, shows it and removes it. */
export const Variants = {
  render: () =>
    html`<div class="row">
      ${Object.entries(MESSAGES).map(([variant, text]) => html`<sash-button @click=${() => toast(text, { variant })}>${variant}</sash-button>`)}
    </div>`,
};

export const WithAnAction = {
  render: () => {
    const action = { label: 'Undo', onClick: () => toast('Issue restored') };
    return html`<sash-button @click=${() => toast('Issue deleted', { action })}
      >Delete</sash-button
    >`;
  },
};
