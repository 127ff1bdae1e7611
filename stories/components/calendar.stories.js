import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { inEachSize } from '../support/sizes.js';
import { pasted } from '../support/pasted.js';
import limits from './calendar/limits.html?raw';

export default {
  title: 'Forms/Calendar',
  component: 'sash-calendar',
  argTypes: argTypesOf('sash-calendar'),
};

const single = (args) => html`
  <div class="column"><sash-calendar ${attributes(args)}></sash-calendar></div>
`;

export const Basic = { args: { label: 'Day' }, render: single };

export const Range = {
  args: { label: 'Stay', range: true, value: '2026-03-04/2026-03-12' },
  render: single,
};

export const Limits = pasted(limits);

export const Locales = {
  render: () => html`
    <div class="row">
      ${['de', 'ja', 'ar-EG'].map(
        (lang) => html`
          <sash-calendar
            lang=${lang}
            dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'}
            label=${lang}
            value="2026-09-04"
          ></sash-calendar>
        `,
      )}
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="row" style="align-items: start">
      <sash-calendar label="Invalid" error="Please choose a day."></sash-calendar>
      <sash-calendar label="Disabled" value="2026-03-04" disabled></sash-calendar>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-calendar size=${size} label=${size} value="2026-03-04"></sash-calendar>
  `,
);
