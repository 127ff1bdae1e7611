import { html } from 'lit';
import { argTypesOf } from '../support/from-manifest.js';

export default {
  title: 'Application/Compose',
  component: 'sash-compose',
  argTypes: argTypesOf('sash-compose'),
};

const slowly = (answer) => new Promise((resolve) => setTimeout(resolve, 1000)).then(answer);

export const Basic = {
  render: () => {
    const choices = {
      'A tag': 'sash-slider',
      'An instance': document.createElement('sash-textarea'),
      'A slow load': () => slowly(() => 'sash-date-picker'),
      'A failure': () => slowly(() => Promise.reject(new Error('Offline'))),
    };
    const choose = (component) => (event) => {
      event.currentTarget.closest('.column').querySelector('sash-compose').component = component;
    };
    return html`<div class="column">
      <div class="row">
        ${Object.entries(choices).map(
          ([name, component]) =>
            html`<sash-button @click=${choose(component)}>${name}</sash-button>`,
        )}
      </div>
      <sash-compose
        component="sash-slider"
        .props=${{ label: 'Chosen at run time' }}
        @error=${(event) => event.preventDefault()}
      >
        <p slot="loading">Loading…</p>
        <p slot="error">That could not be loaded.</p>
      </sash-compose>
    </div>`;
  },
};
