import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Radio group',
  component: 'sash-radio-group',
  argTypes: argTypesOf('sash-radio-group'),
};

const choices = html`
  <sash-radio value="email" checked>Email</sash-radio>
  <sash-radio value="text">Text message</sash-radio>
  <sash-radio value="post" disabled>Post</sash-radio>
`;

export const Basic = {
  args: { label: 'Contact me by', name: 'contact', hint: 'Only about your order.' },
  render: (args) => html`
    <sash-radio-group ${attributes(args)}>${choices}</sash-radio-group>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-radio-group label="Invalid" error="We have no address for you.">
        ${choices}
      </sash-radio-group>
      <sash-radio-group label="Disabled" disabled>${choices}</sash-radio-group>
    </div>
  `,
};

export const Required = {
  render: () => html`
    <form class="column" @submit=${(event) => event.preventDefault()}>
      <sash-radio-group label="Day" name="day" required>
        <sash-radio value="sat">Saturday</sash-radio>
        <sash-radio value="sun">Sunday</sash-radio>
      </sash-radio-group>
      <div class="row"><sash-button type="submit" variant="primary">Book</sash-button></div>
    </form>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-radio-group size=${size} label=${size} orientation="horizontal">
      ${choices}
    </sash-radio-group>
  `,
);
