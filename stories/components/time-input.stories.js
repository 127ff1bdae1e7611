import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Time input',
  component: 'sash-time-input',
  argTypes: argTypesOf('sash-time-input'),
};

const single = (args) => html`
  <div class="column"><sash-time-input ${attributes(args)}></sash-time-input></div>
`;

export const Basic = {
  args: { label: 'Start', value: '13:30', hint: 'Try 9pm or 21.30.' },
  render: single,
};

export const Clocks = {
  render: () => html`
    <div class="column">
      <sash-time-input label="24 hours" value="13:30" hourcycle="24"></sash-time-input>
      <sash-time-input label="With seconds" value="13:30:15" seconds></sash-time-input>
      <sash-time-input
        label="Quarters of an hour"
        value="09:15"
        min="09:00"
        max="17:00"
        step="900"
      ></sash-time-input>
      ${['de', 'ko', 'ar-EG'].map(
        (lang) => html`
          <sash-time-input lang=${lang} label=${lang} value="13:30"></sash-time-input>
        `,
      )}
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-time-input
        label="Invalid"
        value="13:30"
        error="The room is taken then."
        clearable
      ></sash-time-input>
      <sash-time-input label="Read-only" value="13:30" readonly></sash-time-input>
      <sash-time-input label="Disabled" value="13:30" disabled></sash-time-input>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-time-input size=${size} label=${size} value="13:30"></sash-time-input>
  `,
);
