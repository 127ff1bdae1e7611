import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Date picker',
  component: 'sash-date-picker',
  argTypes: argTypesOf('sash-date-picker'),
};

const single = (args) => html`
  <div class="column"><sash-date-picker ${attributes(args)}></sash-date-picker></div>
`;

export const Basic = {
  args: { label: 'Due date', value: '2026-03-04', hint: 'Try 4 March 26.', clearable: true },
  render: single,
};

export const Range = {
  args: { label: 'Stay', range: true, value: '2026-03-04/2026-03-12' },
  render: single,
};

export const Locales = {
  render: () => html`
    <div class="column">
      ${['en-GB', 'de', 'ja', 'ar-EG'].map(
        (lang) => html`
          <sash-date-picker lang=${lang} label=${lang} value="2026-03-04"></sash-date-picker>
        `,
      )}
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-date-picker
        label="Invalid"
        value="2026-03-04"
        error="That day is fully booked."
      ></sash-date-picker>
      <sash-date-picker label="Read-only" value="2026-03-04" readonly></sash-date-picker>
      <sash-date-picker label="Disabled" value="2026-03-04" disabled></sash-date-picker>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-date-picker size=${size} label=${size} value="2026-03-04"></sash-date-picker>
  `,
);
