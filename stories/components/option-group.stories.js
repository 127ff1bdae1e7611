import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Forms/Option group',
  component: 'sash-option-group',
  argTypes: argTypesOf('sash-option-group'),
};

export const Basic = {
  args: { label: 'Berries' },
  render: (args) => html`
    <div class="column">
      <sash-select label="Fruit">
        <sash-option>Apple</sash-option>
        <sash-option-group ${attributes(args)}>
          <sash-option>Blueberry</sash-option>
          <sash-option>Raspberry</sash-option>
        </sash-option-group>
      </sash-select>
    </div>
  `,
};
