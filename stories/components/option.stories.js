import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Forms/Option',
  component: 'sash-option',
  argTypes: argTypesOf('sash-option'),
};

export const Basic = {
  args: { value: 'express', selected: true },
  render: (args) => html`
    <div class="column">
      <sash-select label="Delivery">
        <sash-option value="standard">
          Standard
          <span slot="end">Free</span>
        </sash-option>
        <sash-option ${attributes(args)}>
          Express
          <span slot="description">Arrives tomorrow.</span>
          <span slot="end">€9</span>
        </sash-option>
      </sash-select>
    </div>
  `,
};
