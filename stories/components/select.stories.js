import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { icon } from '../support/icons.js';
import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Select',
  component: 'sash-select',
  argTypes: argTypesOf('sash-select'),
};

const fruit = html`
  <sash-option value="apple">Apple</sash-option>
  <sash-option value="banana">Banana</sash-option>
  <sash-option value="cherry" disabled>Cherry</sash-option>
  <sash-option value="mango">Mango</sash-option>
`;

export const Basic = {
  args: {
    label: 'Fruit',
    placeholder: 'Choose one',
    hint: 'Type a letter to jump.',
    clearable: true,
  },
  render: (args) =>
    html`<div class="column"><sash-select ${attributes(args)}>${fruit}</sash-select></div>`,
};

export const Multiple = {
  render: () =>
    html`<div class="column">
      <sash-select
        label="Fruit"
        multiple
        clearable
        placeholder="Choose any"
        .value=${['apple', 'mango']}
        >${fruit}</sash-select
      >
    </div>`,
};

export const GroupsAndRichOptions = {
  render: () =>
    html`<div class="column">
      <sash-select label="When a file is dropped" value="add">
        <sash-option-group label="Library">
          <sash-option value="add"
            >${icon('plus', 'start')} Add it
            <span slot="description">Keeps a copy.</span></sash-option
          >
          <sash-option value="move"
            >${icon('arrow', 'start')} Move it
            <span slot="description">Removes the original.</span></sash-option
          >
        </sash-option-group>
        <hr />
        <sash-option-group label="Other">
          <sash-option value="find"
            >${icon('search', 'start')} Find similar <span slot="end">Slow</span></sash-option
          >
        </sash-option-group>
      </sash-select>
    </div>`,
};

const CITIES = { France: ['Lyon', 'Paris'], Japan: ['Kyoto', 'Osaka', 'Tokyo'], Peru: ['Lima'] };
const asOptions = (values) => values.map((value) => ({ value, label: value }));

/** Both take the `options` property, and the first one's `change` replaces the second one's. */
export const Dependent = {
  render: () =>
    html`<div class="column">
      <sash-select
        label="Country"
        .options=${asOptions(Object.keys(CITIES))}
        @change=${({ target }) => (target.nextElementSibling.options = asOptions(CITIES[target.value]))}
      ></sash-select>
      <sash-select
        label="City"
        placeholder="Choose a city"
        .options=${asOptions(CITIES.France)}
      ></sash-select>
    </div>`,
};

export const ThousandOptions = {
  render: () =>
    html`<div class="column">
      <sash-select label="Seat" value="500">
        ${Array.from({ length: 1000 }, (_, index) => html`<sash-option>${index + 1}</sash-option>`)}
      </sash-select>
    </div>`,
};

export const States = {
  render: () =>
    html`<div class="column">
      <sash-select label="Invalid" error="That one has sold out.">${fruit}</sash-select>
      <sash-select label="Disabled" disabled>${fruit}</sash-select>
      <sash-select label="Disabled, with chips" multiple value="apple" disabled
        >${fruit}</sash-select
      >
      <sash-select label="Empty" placeholder="Nothing to choose"></sash-select>
    </div>`,
};

export const Sizes = inEachSize(
  (size) =>
    html`<div class="row">
      <sash-select size=${size} label=${size} style="flex: 1">${fruit}</sash-select>
      <sash-select size=${size} aria-label="Several" multiple value="apple" style="flex: 1"
        >${fruit}</sash-select
      >
      <sash-button size=${size}>Add</sash-button>
    </div>`,
);
