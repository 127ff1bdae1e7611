import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Number input',
  component: 'sash-number-input',
  argTypes: argTypesOf('sash-number-input'),
};

const single = (args) => html`
  <div class="column"><sash-number-input ${attributes(args)}></sash-number-input></div>
`;

export const Basic = { args: { label: 'Guests', value: '2', min: '1', max: '12' }, render: single };

export const Formats = {
  render: () => html`
    <div class="column">
      <sash-number-input label="Decimal" value="1234.5" step="0.1"></sash-number-input>
      <sash-number-input label="Price" value="1234.5" currency="USD"></sash-number-input>
      <sash-number-input
        label="Discount"
        value="0.15"
        format="percent"
        min="0"
        max="1"
      ></sash-number-input>
      <sash-number-input label="Weight" value="72" unit="kilogram"></sash-number-input>
      <sash-number-input label="Year" value="2026" nogrouping nosteppers></sash-number-input>
    </div>
  `,
};

export const Locales = {
  render: () => html`
    <div class="column">
      ${['de', 'fr', 'en-IN', 'ar-EG'].map(
        (lang) => html`
          <sash-number-input
            lang=${lang}
            label=${lang}
            value="-1234567.5"
            currency="EUR"
          ></sash-number-input>
        `,
      )}
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-number-input
        label="Invalid"
        value="40"
        error="Only 12 are in stock."
      ></sash-number-input>
      <sash-number-input label="Read-only" value="40" readonly></sash-number-input>
      <sash-number-input label="Disabled" value="40" disabled></sash-number-input>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-number-input size=${size} label=${size} value="1"></sash-number-input>
  `,
);
