import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Switch',
  component: 'sash-switch',
  argTypes: argTypesOf('sash-switch'),
};

export const Basic = {
  args: { label: 'Notifications', hint: 'For mentions and replies.', checked: true },
  render: (args) => html`
    <sash-switch ${attributes(args)}></sash-switch>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-switch>Off</sash-switch>
      <sash-switch checked>On</sash-switch>
      <sash-switch error="Turn this on to go on.">Invalid</sash-switch>
      <sash-switch disabled>Disabled</sash-switch>
      <sash-switch disabled checked>Disabled and on</sash-switch>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-switch size=${size} checked>${size}</sash-switch>
  `,
);
