import { html } from 'lit';
import { toast } from '../../src/index.ts';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Overlays/Menu',
  component: 'sash-menu',
  argTypes: argTypesOf('sash-menu'),
};

const tell = ({ detail }) => toast(`You chose “${detail.value}”`);

export const Basic = {
  render: (args) => html`
    <sash-button id="file">File</sash-button>
    <sash-menu for="file" ${attributes(args)} @select=${tell}>
      <sash-menu-item>
        New
        <kbd slot="end">Ctrl+N</kbd>
      </sash-menu-item>
      <sash-menu-item>
        Share
        <sash-menu>
          <sash-menu-item>Copy link</sash-menu-item>
          <sash-menu-item>Invite people</sash-menu-item>
          <sash-menu-item>
            Export
            <sash-menu>
              <sash-menu-item>PDF</sash-menu-item>
              <sash-menu-item>Markdown</sash-menu-item>
            </sash-menu>
          </sash-menu-item>
        </sash-menu>
      </sash-menu-item>
      <sash-menu-item disabled>Archive</sash-menu-item>
      <sash-menu-item href="#help">Help</sash-menu-item>
      <hr />
      <sash-menu-item variant="danger">Delete</sash-menu-item>
    </sash-menu>
  `,
};

/** Space toggles an item and keeps the menu open. */
export const Choices = {
  render: () => html`
    <sash-button id="view">View</sash-button>
    <sash-menu for="view">
      <sash-menu-item type="checkbox" checked>Grid</sash-menu-item>
      <sash-menu-item type="checkbox">Rulers</sash-menu-item>
      <hr />
      <sash-menu-item type="radio" checked>Compact</sash-menu-item>
      <sash-menu-item type="radio">Comfortable</sash-menu-item>
    </sash-menu>
  `,
};

export const ContextMenu = {
  render: () => html`
    <div id="canvas" class="stage"><sash-button>Right-click, or press Shift+F10</sash-button></div>
    <sash-menu for="canvas" trigger="contextmenu" label="Canvas" @select=${tell}>
      <sash-menu-item>Cut</sash-menu-item>
      <sash-menu-item>Copy</sash-menu-item>
      <sash-menu-item>Paste</sash-menu-item>
    </sash-menu>
  `,
};
