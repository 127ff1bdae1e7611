import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Checkbox group',
  component: 'sash-checkbox-group',
  argTypes: argTypesOf('sash-checkbox-group'),
};

const choices = html`
  <sash-checkbox value="email" checked>Email</sash-checkbox>
  <sash-checkbox value="text">Text message</sash-checkbox>
  <sash-checkbox value="post" disabled>Post</sash-checkbox>
`;

export const Basic = {
  args: { label: 'Contact me by', name: 'contact', hint: 'Only about your order.' },
  render: (args) => html`
    <sash-checkbox-group ${attributes(args)}>${choices}</sash-checkbox-group>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-checkbox-group label="Invalid" error="We have no address for you.">
        ${choices}
      </sash-checkbox-group>
      <sash-checkbox-group label="Disabled" disabled>${choices}</sash-checkbox-group>
    </div>
  `,
};

export const Required = {
  render: () => html`
    <form class="column" @submit=${(event) => event.preventDefault()}>
      <sash-checkbox-group label="Day" name="day" required>
        <sash-checkbox value="sat">Saturday</sash-checkbox>
        <sash-checkbox value="sun">Sunday</sash-checkbox>
      </sash-checkbox-group>
      <div class="row"><sash-button type="submit" variant="primary">Book</sash-button></div>
    </form>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-checkbox-group size=${size} label=${size} orientation="horizontal">
      ${choices}
    </sash-checkbox-group>
  `,
);
