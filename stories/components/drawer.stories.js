import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Overlays/Drawer',
  component: 'sash-drawer',
  argTypes: argTypesOf('sash-drawer'),
};

export const Basic = {
  args: { label: 'Filters', closedby: 'any' },
  render: (args) => html`
    <sash-button commandfor="filters" command="show-modal">Filters</sash-button>
    <sash-drawer id="filters" ${attributes(args)}>
      <form id="filter-form" method="dialog">
        <sash-input name="text" label="Contains" clearable></sash-input>
        <sash-checkbox name="mine" checked>Assigned to me</sash-checkbox>
        <sash-checkbox name="closed">Include closed issues</sash-checkbox>
      </form>
      <sash-button slot="footer" type="reset" form="filter-form">Reset</sash-button>
      <sash-button slot="footer" type="submit" form="filter-form" variant="primary">
        Apply
      </sash-button>
    </sash-drawer>
  `,
};

export const Placements = {
  render: () => html`
    <div class="row">
      ${['bottom', 'top', 'start', 'end'].map(
        (edge) => html`
          <sash-button commandfor="at-${edge}" command="show-modal">${edge}</sash-button>
          <sash-drawer id="at-${edge}" placement=${edge} label="At the ${edge}" closedby="any">
            <p>Press Escape, or press outside.</p>
          </sash-drawer>
        `,
      )}
    </div>
  `,
};
