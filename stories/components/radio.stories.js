import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Radio',
  component: 'sash-radio',
  argTypes: argTypesOf('sash-radio'),
};

/** Radio buttons of one name belong together, also without a `sash-radio-group`. */
export const Basic = {
  args: { label: 'Standard', hint: 'Three to five days.', checked: true },
  render: (args) => html`
    <form class="column">
      <sash-radio name="delivery" ${attributes(args)}></sash-radio>
      <sash-radio name="delivery" value="express" hint="Tomorrow.">Express</sash-radio>
    </form>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-radio>Unchecked</sash-radio>
      <sash-radio checked>Checked</sash-radio>
      <sash-radio error="Not in your region.">Invalid</sash-radio>
      <sash-radio disabled>Disabled</sash-radio>
      <sash-radio disabled checked>Disabled and checked</sash-radio>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-radio size=${size} checked>${size}</sash-radio>
  `,
);
