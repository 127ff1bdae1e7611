import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Navigation/Tab panel',
  component: 'sash-tab-panel',
  argTypes: argTypesOf('sash-tab-panel'),
};

/** A hidden panel's fields stay in the form. Saving without a city shows the panel that has it. */
export const Basic = {
  args: { value: 'address' },
  render: (args) => html`
    <form class="column" method="dialog">
      <sash-tabs label="Customer">
        <sash-tab value="contact">Contact</sash-tab>
        <sash-tab value="address">Address</sash-tab>
        <sash-tab-panel value="contact">
          <sash-input name="name" label="Name" value="Ada"></sash-input>
        </sash-tab-panel>
        <sash-tab-panel ${attributes(args)}>
          <sash-input name="city" label="City" required></sash-input>
        </sash-tab-panel>
      </sash-tabs>
      <sash-button type="submit">Save</sash-button>
    </form>
  `,
};
