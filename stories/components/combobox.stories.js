import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { icon } from '../support/icons.js';
import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Combobox',
  component: 'sash-combobox',
  argTypes: argTypesOf('sash-combobox'),
};

const CITIES = Object.entries({
  Brazil: ['Belém', 'Brasília', 'São Paulo'],
  Poland: ['Gdańsk', 'Kraków', 'Łódź'],
  Switzerland: ['Basel', 'Genève', 'Zürich'],
}).flatMap(([country, names]) => names.map((name) => ({ value: name, label: name, country })));

const fruit = html`
  <sash-option value="apple">Apple</sash-option>
  <sash-option value="banana">Banana</sash-option>
  <sash-option value="cherry" disabled>Cherry</sash-option>
  <sash-option value="mango">Mango</sash-option>
`;

const column = (content) => html`<div class="column">${content}</div>`;

export const Basic = {
  args: { label: 'Fruit', placeholder: 'Search', hint: 'Type to narrow it down.', clearable: true },
  render: (args) => column(html`<sash-combobox ${attributes(args)}>${fruit}</sash-combobox>`),
};

/** Accents are ignored: try `lodz` or `sao`. */
export const Groups = {
  render: () =>
    column(
      html`<sash-combobox
        label="City"
        value="Brasília"
        .options=${CITIES.map((city) => ({ ...city, group: city.country }))}
      ></sash-combobox>`,
    ),
};

export const Multiple = {
  render: () =>
    column(
      html`<sash-combobox label="Fruit" multiple clearable .value=${['mango', 'apple']}
        >${fruit}</sash-combobox
      >`,
    ),
};

export const FreeText = {
  render: () =>
    column(html`
      <sash-combobox label="Favourite fruit" freetext hint="Any will do.">${fruit}</sash-combobox>
      <sash-combobox
        label="Tags"
        freetext
        multiple
        hint="Enter makes a tag."
        .options=${['bug', 'design', 'docs'].map((value) => ({ value }))}
        .value=${['docs', 'urgent']}
      ></sash-combobox>
    `),
};

export const FilterAndTemplate = {
  render: () =>
    column(html`
      <style>
        sash-combobox::part(country) {
          margin-inline-start: auto;
          opacity: 0.7;
        }
      </style>
      <sash-combobox
        label="Cities by country"
        placeholder="Try Poland"
        .options=${CITIES}
        .filter=${({ country }, query) => country.toLowerCase().startsWith(query.toLowerCase())}
        .renderOption=${({ label, country }) => html`${label} <span part="country">${country}</span>`}
      ></sash-combobox>
    `),
};

async function findCities(query) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (query === 'fail') throw new Error('The server is down.');
  return CITIES.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
}

export const Source = {
  render: () =>
    column(
      html`<sash-combobox label="City" hint="Type “fail” to see an error." .source=${findCities}
        >${icon('search', 'start')}</sash-combobox
      >`,
    ),
};

export const TenThousandOptions = {
  render: () =>
    column(
      html`<sash-combobox
        label="Order"
        value="5000"
        .options=${Array.from({ length: 10_000 }, (_, at) => ({ value: at + 1, label: `Order ${at + 1}` }))}
      ></sash-combobox>`,
    ),
};

export const States = {
  render: () =>
    column(html`
      <sash-combobox label="Invalid" value="mango" error="That one has sold out."
        >${fruit}</sash-combobox
      >
      <sash-combobox label="Read-only" value="apple" readonly>${fruit}</sash-combobox>
      <sash-combobox label="Disabled" multiple value="apple" disabled>${fruit}</sash-combobox>
    `),
};

export const Sizes = inEachSize(
  (size) =>
    html`<div class="row">
      <sash-combobox size=${size} label=${size} multiple value="apple" style="flex: 1"
        >${fruit}</sash-combobox
      >
      <sash-select size=${size} aria-label="A select" multiple value="apple" style="flex: 1"
        >${fruit}</sash-select
      >
    </div>`,
);
