import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Slider',
  component: 'sash-slider',
  argTypes: argTypesOf('sash-slider'),
};

const single = (args) =>
  html`<div class="column"><sash-slider ${attributes(args)}></sash-slider></div>`;

export const Basic = { args: { label: 'Volume', value: '40', unit: '%' }, render: single };

export const Range = {
  render: () =>
    html`<div class="column">
      <sash-slider
        label="Price"
        range
        value="200,650"
        max="1000"
        step="50"
        .formatter=${new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }).format}
      ></sash-slider>
    </div>`,
};

export const Marks = {
  render: () =>
    html`<div class="column">
      <sash-slider label="Rating" min="1" max="5" value="4" marks></sash-slider>
      <sash-slider
        label="Zoom"
        max="200"
        value="100"
        unit="%"
        marks="0 50 100 150 200"
      ></sash-slider>
      <sash-slider
        label="Oven"
        min="50"
        max="250"
        step="10"
        value="180"
        unit=" °C"
        .marks=${[
          { value: 80, label: 'Warm' },
          { value: 180, label: 'Bake' },
          { value: 230, label: 'Roast' },
        ]}
      ></sash-slider>
    </div>`,
};

export const Vertical = {
  render: () =>
    html`<div class="row" style="gap: 2rem">
      <sash-slider label="Bass" orientation="vertical" value="70"></sash-slider>
      <sash-slider
        label="Band"
        orientation="vertical"
        range
        value="20,60"
        marks="0 50 100"
      ></sash-slider>
    </div>`,
};

export const States = {
  render: () =>
    html`<div class="column">
      <sash-slider label="Invalid" value="90" error="Your plan allows 80 at most."></sash-slider>
      <sash-slider label="Disabled" value="30" disabled></sash-slider>
    </div>`,
};

export const Sizes = inEachSize(
  (size) => html`<sash-slider size=${size} label=${size}></sash-slider>`,
);
