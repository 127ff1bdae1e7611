import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Forms/Form',
  component: 'sash-form',
  argTypes: argTypesOf('sash-form'),
};

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function showValue({ target, detail }) {
  const named = (_, value) => (value instanceof File ? `File ${value.name}` : value);
  target.nextElementSibling.textContent = JSON.stringify(detail.value, named, 2);
}

const frame = (form) =>
  html`<div style="max-width: 40rem" @submit=${showValue}>
    ${form}
    <pre></pre>
  </div>`;

const PROFILE = [
  { name: 'name', label: 'Name', required: true, autocomplete: 'name' },
  { name: 'email', type: 'email', label: 'Email', required: true, hint: 'For the receipt.' },
  { name: 'news', type: 'checkbox', label: 'Send me news', span: 'full' },
];

export const Basic = {
  args: { submitlabel: 'Sign up' },
  render: (args) => frame(html`<sash-form ${attributes(args)} .fields=${PROFILE}></sash-form>`),
};

const LOGO = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="96" height="48"><path d="M0 0h96v48H0z" fill="#3e52d9"/><path d="M0 48 96 0v16L32 48z" fill="#fff"/></svg>',
)}`;

const EVERY_TYPE = [
  { name: 'title', label: 'Title' },
  { name: 'price', type: 'number', label: 'Price', currency: 'EUR' },
  { name: 'day', type: 'date', label: 'Day' },
  { name: 'start', type: 'time', label: 'Start' },
  { name: 'room', type: 'select', label: 'Room', options: ['Hall', 'Studio', 'Garden'] },
  { name: 'tags', type: 'combobox', label: 'Tags', multiple: true, options: ['Jazz', 'Folk'] },
  { name: 'seats', type: 'radio', label: 'Seats', options: ['Numbered', 'Free'] },
  { name: 'extras', type: 'checkboxes', label: 'Extras', options: ['Bar', 'Cloakroom'] },
  { name: 'about', type: 'textarea', label: 'About', span: 'full' },
  { name: 'poster', type: 'file', label: 'Poster', accept: 'image/*', span: 'full' },
  { name: 'logo', type: 'image', label: 'Logo', src: LOGO },
  { name: 'terms', type: 'hyperlink', label: 'Terms', text: 'Terms of hire', href: '#terms' },
  { name: 'agreed', type: 'checkbox', label: 'I agree to the terms' },
  { name: 'public', type: 'switch', label: 'Public' },
];

export const EveryType = {
  render: () =>
    frame(
      html`<sash-form
        columns="2"
        .fields=${EVERY_TYPE}
        .value=${{ title: 'Spring concert', price: 18, day: '2027-04-16', tags: ['Jazz'] }}
      ></sash-form>`,
    ),
};

const CITIES = { France: ['Lyon', 'Nantes'], Germany: ['Bonn', 'Leipzig'] };
const address = (name) => [
  { name: 'street', label: 'Street', required: true, span: 2 },
  { name: 'zip', label: 'Postcode' },
  { name: 'country', type: 'select', label: 'Country', options: Object.keys(CITIES) },
  {
    name: 'city',
    type: 'select',
    label: 'City',
    span: 2,
    disabled: { not: { field: `${name}.country` } },
    options: { field: `${name}.country`, cases: CITIES },
  },
];

const ORDER = [
  {
    name: 'to',
    label: 'Delivery',
    hint: 'Someone has to sign.',
    columns: 3,
    fields: address('to'),
  },
  { name: 'separate', type: 'switch', label: 'Send the bill elsewhere' },
  {
    name: 'bill',
    label: 'Bill',
    columns: 3,
    visible: { field: 'separate' },
    fields: address('bill'),
  },
];

export const GroupsAndRules = {
  render: () =>
    frame(
      html`<sash-form .fields=${ORDER}>
        <sash-button type="submit" variant="primary">Order</sash-button>
        <sash-button type="reset">Start again</sash-button>
      </sash-form>`,
    ),
};

const ACCOUNT = [
  {
    name: 'user',
    label: 'User name',
    hint: 'Try “admin”.',
    required: true,
    span: 'full',
    validate: (user) => pause(600).then(() => (user === 'admin' ? 'That name is taken.' : '')),
  },
  { name: 'password', type: 'password', label: 'Password', required: true, minLength: 8 },
  {
    name: 'again',
    type: 'password',
    label: 'Password again',
    validate: (again, { password }) => (again === password ? '' : 'The passwords differ.'),
  },
];

export const Validation = {
  render: () => frame(html`<sash-form columns="2" .fields=${ACCOUNT}></sash-form>`),
};

async function refuse({ target: form }) {
  form.busy = true;
  await pause(800);
  form.busy = false;
  form.errors = { email: 'That address has an account already.' };
}

export const ServerErrors = {
  render: () =>
    frame(
      html`<sash-form
        columns="2"
        error="Your details were not saved."
        .fields=${PROFILE}
        .value=${{ name: 'Ada', email: 'ada@example.com' }}
        .errors=${{ email: 'That address has an account already.' }}
        @submit=${refuse}
      ></sash-form>`,
    ),
};

export const OwnTypes = {
  render: () =>
    frame(
      html`<sash-form
        .types=${{
          slider: { tag: 'sash-slider', properties: ['max'], read: ({ value }) => Number(value) },
          colour: { tag: 'input', update: (input) => input.setAttribute('type', 'color') },
        }}
        .fields=${[
          { name: 'volume', type: 'slider', label: 'Volume', max: 11, defaultValue: 7 },
          { name: 'tint', type: 'colour', label: 'Tint', hint: 'A native input.' },
        ]}
        .value=${{ tint: '#3e52d9' }}
      ></sash-form>`,
    ),
};
