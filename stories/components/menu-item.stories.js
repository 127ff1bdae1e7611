import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Overlays/Menu item',
  component: 'sash-menu-item',
  argTypes: argTypesOf('sash-menu-item'),
};

export const Basic = {
  args: { type: 'checkbox', checked: true },
  render: (args) => html`
    <sash-button id="options">Options</sash-button>
    <sash-menu for="options">
      <sash-menu-item ${attributes(args)}>
        Wrap lines
        <kbd slot="end">Alt+Z</kbd>
      </sash-menu-item>
      <sash-menu-item type="checkbox">Show spaces</sash-menu-item>
    </sash-menu>
  `,
};
