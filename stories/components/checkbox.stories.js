import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Forms/Checkbox',
  component: 'sash-checkbox',
  argTypes: argTypesOf('sash-checkbox'),
};

export const Basic = {
  args: { label: 'Send me the newsletter', hint: 'One message a month.' },
  render: (args) => html`
    <sash-checkbox ${attributes(args)}></sash-checkbox>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-checkbox checked>Checked</sash-checkbox>
      <sash-checkbox indeterminate>Indeterminate</sash-checkbox>
      <sash-checkbox error="Accept the terms to go on.">Invalid</sash-checkbox>
      <sash-checkbox disabled>Disabled</sash-checkbox>
      <sash-checkbox disabled checked>Disabled and checked</sash-checkbox>
    </div>
  `,
};

export const Sizes = {
  render: () => html`
    <div class="row">
      <sash-checkbox size="small" checked>Small</sash-checkbox>
      <sash-checkbox checked>Medium</sash-checkbox>
      <sash-checkbox size="large" checked>Large</sash-checkbox>
    </div>
  `,
};
