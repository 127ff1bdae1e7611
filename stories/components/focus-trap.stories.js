import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Overlays/Focus trap',
  component: 'sash-focus-trap',
  argTypes: argTypesOf('sash-focus-trap'),
};

export const Basic = {
  render: (args) => {
    const setActive = (active) => (event) => {
      event.currentTarget.closest('.column').querySelector('sash-focus-trap').active = active;
    };
    return html`<div class="column">
      <div><sash-button @click=${setActive(true)}>Trap focus</sash-button></div>
      <sash-focus-trap ${attributes(args)}>
        <div class="row">
          <sash-input label="Inside the trap" style="flex: 1"></sash-input>
          <sash-button @click=${setActive(false)}>Let go</sash-button>
        </div>
      </sash-focus-trap>
      <sash-input label="Outside"></sash-input>
    </div>`;
  },
};
