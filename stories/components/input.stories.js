import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { icon } from '../support/icons.js';

export default {
  title: 'Forms/Input',
  component: 'sash-input',
  argTypes: argTypesOf('sash-input'),
};

const single = (args) => html`
  <div class="column"><sash-input ${attributes(args)}></sash-input></div>
`;

export const Basic = {
  args: {
    label: 'Email',
    type: 'email',
    placeholder: 'you@example.com',
    hint: 'Receipts go to this address.',
  },
  render: single,
};

export const Password = {
  args: { label: 'Password', type: 'password', value: 'correct horse', revealable: true },
  render: single,
};

export const StartAndEnd = {
  render: () => html`
    <div class="column">
      <sash-input label="Search" type="search" value="focus trap" clearable>
        ${icon('search', 'start')}
      </sash-input>
      <sash-input label="Price" inputmode="decimal" value="12.50">
        <span slot="start">€</span>
        <span slot="end">a month</span>
      </sash-input>
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-input label="Invalid" value="admin" error="That name is taken."></sash-input>
      <sash-input label="Read-only" value="inv-2041" readonly></sash-input>
      <sash-input label="Disabled" value="Free plan" disabled></sash-input>
    </div>
  `,
};

export const Sizes = {
  render: () => html`
    <div class="column">
      ${['small', 'medium', 'large'].map(
        (size) => html`
          <div class="row">
            <sash-input
              size=${size}
              label="Project"
              placeholder=${size}
              style="flex: 1"
            ></sash-input>
            <sash-button size=${size}>Create</sash-button>
          </div>
        `,
      )}
    </div>
  `,
};

/** A message shows once you have edited a field and left it, or have tried to submit. */
export const Validation = {
  render: () => html`
    <form class="column" @submit=${(event) => event.preventDefault()}>
      <sash-input label="Email" type="email" required></sash-input>
      <sash-input label="Code" pattern="[0-9]{4}" hint="Four digits."></sash-input>
      <div class="row">
        <sash-button type="submit" variant="primary">Submit</sash-button>
        <sash-button type="reset">Reset</sash-button>
      </div>
    </form>
  `,
};
