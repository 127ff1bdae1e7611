import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Overlays/Window',
  component: 'sash-window',
  argTypes: argTypesOf('sash-window'),
};

export const Basic = {
  args: { label: 'Notes' },
  render: (args) => html`
    <sash-button commandfor="notes" command="show-modal">Open notes</sash-button>
    <sash-window id="notes" ${attributes(args)}>
      <sash-textarea label="Today"></sash-textarea>
      <sash-button slot="footer" commandfor="notes" command="close">Done</sash-button>
    </sash-window>
  `,
};

/** A press or focus brings one to the front. On a title bar, arrows move and Shift+arrows resize. */
export const Several = {
  render: () => html`
    <div class="row">
      ${['Layers', 'Colours', 'History'].map(
        (name) => html`
          <sash-button commandfor=${name} command="show-modal">${name}</sash-button>
          <sash-window id=${name} label=${name} width="280" height="180">
            Drag the title bar or an edge.
          </sash-window>
        `,
      )}
    </div>
  `,
};
