import { html } from 'lit';
import { PLACEMENTS } from '../../src/overlay/placement.ts';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { icon } from '../support/icons.js';

export default {
  title: 'Overlays/Tooltip',
  component: 'sash-tooltip',
  argTypes: argTypesOf('sash-tooltip'),
};

export const Basic = {
  render: (args) => html`
    <div class="stage">
      <sash-button id="copy">Copy</sash-button>
      <sash-tooltip for="copy" ${attributes(args)}>Copies the link</sash-tooltip>
    </div>
  `,
};

/** `data-tooltip` needs no element of its own. After the first tooltip, the next shows at once. */
export const DataAttribute = {
  render: () => html`
    <div class="stage">
      <div class="row">
        <sash-button aria-label="Add" data-tooltip="Add a row">${icon('plus')}</sash-button>
        <sash-button aria-label="Search" data-tooltip="Search all rows">
          ${icon('search')}
        </sash-button>
        <sash-button
          aria-label="Next"
          data-tooltip="Go to the next page"
          data-tooltip-placement="right"
        >
          ${icon('arrow')}
        </sash-button>
      </div>
    </div>
  `,
};

export const Placements = {
  render: () => html`
    <div class="stage">
      <sash-button id="centre" style="width: 22rem; height: 7.5rem">Twelve placements</sash-button>
      ${PLACEMENTS.map(
        (placement) => html`
          <sash-tooltip for="centre" placement=${placement} open>${placement}</sash-tooltip>
        `,
      )}
    </div>
  `,
  parameters: { docs: { story: { inline: false, height: '20rem' } } },
};
