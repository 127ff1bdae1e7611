import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

import { inEachSize } from '../support/sizes.js';
import { pasted } from '../support/pasted.js';
import range from './slider/range.html?raw';
import marks from './slider/marks.html?raw';

export default {
  title: 'Forms/Slider',
  component: 'sash-slider',
  argTypes: argTypesOf('sash-slider'),
};

const single = (args) => html`
  <div class="column"><sash-slider ${attributes(args)}></sash-slider></div>
`;

export const Basic = { args: { label: 'Volume', value: '40', unit: '%' }, render: single };

export const Range = pasted(range);

export const Marks = pasted(marks);

export const Vertical = {
  render: () => html`
    <div class="row" style="gap: 2rem">
      <sash-slider label="Bass" orientation="vertical" value="70"></sash-slider>
      <sash-slider
        label="Band"
        orientation="vertical"
        range
        value="20,60"
        marks="0 50 100"
      ></sash-slider>
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-slider label="Invalid" value="90" error="Your plan allows 80 at most."></sash-slider>
      <sash-slider label="Disabled" value="30" disabled></sash-slider>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-slider size=${size} label=${size}></sash-slider>
  `,
);
