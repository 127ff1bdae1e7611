import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { pasted } from '../support/pasted.js';
import atAPoint from './popover/at-a-point.html?raw';

export default {
  title: 'Overlays/Popover',
  component: 'sash-popover',
  argTypes: argTypesOf('sash-popover'),
};

export const Basic = {
  args: { arrow: true },
  render: (args) => html`
    <div class="stage">
      <sash-button id="storage">Storage</sash-button>
      <sash-popover for="storage" ${attributes(args)}>
        You have used 3.2 GB of 10 GB. Deleted files count for 30 days.
      </sash-popover>
    </div>
  `,
};

/** With `trap`, focus moves inside and stays until it closes. */
export const WithAForm = {
  args: { trap: true, placement: 'bottom-start', label: 'Rename' },
  render: (args) => html`
    <div class="stage">
      <sash-button id="rename">Rename</sash-button>
      <sash-popover id="renamer" for="rename" ${attributes(args)}>
        <div class="column">
          <sash-input label="File name" value="report.pdf"></sash-input>
          <sash-button commandfor="renamer" command="hide-popover" variant="primary">
            Done
          </sash-button>
        </div>
      </sash-popover>
    </div>
  `,
};

export const Triggers = {
  render: () => html`
    <div class="stage">
      <div class="row">
        ${['click', 'hover', 'focus'].map(
          (trigger) => html`
            <sash-button id="on-${trigger}">On ${trigger}</sash-button>
            <sash-popover for="on-${trigger}" trigger=${trigger} arrow>
              Opened by ${trigger}.
            </sash-popover>
          `,
        )}
      </div>
    </div>
  `,
};

/** The `anchor` property also takes a point. */
export const AtAPoint = pasted(atAPoint);
