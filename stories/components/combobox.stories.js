import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { inEachSize } from '../support/sizes.js';
import { pasted } from '../support/pasted.js';
import groups from './combobox/groups.html?raw';
import multiple from './combobox/multiple.html?raw';
import freeText from './combobox/free-text.html?raw';
import filterAndTemplate from './combobox/filter-and-template.html?raw';
import source from './combobox/source.html?raw';
import tenThousandOptions from './combobox/ten-thousand-options.html?raw';

export default {
  title: 'Forms/Combobox',
  component: 'sash-combobox',
  argTypes: argTypesOf('sash-combobox'),
};

const fruit = html`
  <sash-option value="apple">Apple</sash-option>
  <sash-option value="banana">Banana</sash-option>
  <sash-option value="cherry" disabled>Cherry</sash-option>
  <sash-option value="mango">Mango</sash-option>
`;

const column = (content) => html`
  <div class="column">${content}</div>
`;

export const Basic = {
  args: { label: 'Fruit', placeholder: 'Search', hint: 'Type to narrow it down.', clearable: true },
  render: (args) =>
    column(html`
      <sash-combobox ${attributes(args)}>${fruit}</sash-combobox>
    `),
};

/** Accents are ignored: try `lodz` or `sao`. */
export const Groups = pasted(groups);

export const Multiple = pasted(multiple);

export const FreeText = pasted(freeText);

export const FilterAndTemplate = pasted(filterAndTemplate);

/** The options come from an async function, such as a call to a server. */
export const Source = pasted(source);

export const TenThousandOptions = pasted(tenThousandOptions);

export const States = {
  render: () =>
    column(html`
      <sash-combobox label="Invalid" value="mango" error="That one has sold out.">
        ${fruit}
      </sash-combobox>
      <sash-combobox label="Read-only" value="apple" readonly>${fruit}</sash-combobox>
      <sash-combobox label="Disabled" multiple value="apple" disabled>${fruit}</sash-combobox>
    `),
};

export const Sizes = inEachSize(
  (size) => html`
    <div class="row">
      <sash-combobox size=${size} label=${size} multiple value="apple" style="flex: 1">
        ${fruit}
      </sash-combobox>
      <sash-select size=${size} aria-label="A select" multiple value="apple" style="flex: 1">
        ${fruit}
      </sash-select>
    </div>
  `,
);
