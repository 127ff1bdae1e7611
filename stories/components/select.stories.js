import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { icon } from '../support/icons.js';
import { inEachSize } from '../support/sizes.js';
import { pasted } from '../support/pasted.js';
import multiple from './select/multiple.html?raw';
import dependent from './select/dependent.html?raw';
import thousandOptions from './select/thousand-options.html?raw';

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
  render: (args) => html`
    <div class="column"><sash-select ${attributes(args)}>${fruit}</sash-select></div>
  `,
};

export const Multiple = pasted(multiple);

export const GroupsAndRichOptions = {
  render: () => html`
    <div class="column">
      <sash-select label="When a file is dropped" value="add">
        <sash-option-group label="Library">
          <sash-option value="add">
            ${icon('plus', 'start')} Add it
            <span slot="description">Keeps a copy.</span>
          </sash-option>
          <sash-option value="move">
            ${icon('arrow', 'start')} Move it
            <span slot="description">Removes the original.</span>
          </sash-option>
        </sash-option-group>
        <sash-option-group label="Other">
          <sash-option value="find">
            ${icon('search', 'start')} Find similar
            <span slot="end">Slow</span>
          </sash-option>
        </sash-option-group>
      </sash-select>
    </div>
  `,
};

/** Both take the `options` property, and the first one's `change` replaces the second one's. */
export const Dependent = pasted(dependent);

export const ThousandOptions = pasted(thousandOptions);

export const States = {
  render: () => html`
    <div class="column">
      <sash-select label="Invalid" error="That one has sold out.">${fruit}</sash-select>
      <sash-select label="Disabled" disabled>${fruit}</sash-select>
      <sash-select label="Disabled, with chips" multiple value="apple" disabled>
        ${fruit}
      </sash-select>
      <sash-select label="Empty" placeholder="Nothing to choose"></sash-select>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <div class="row">
      <sash-select size=${size} label=${size} style="flex: 1">${fruit}</sash-select>
      <sash-select size=${size} aria-label="Several" multiple value="apple" style="flex: 1">
        ${fruit}
      </sash-select>
      <sash-button size=${size}>Add</sash-button>
    </div>
  `,
);
