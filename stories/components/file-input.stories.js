import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { icon } from '../support/icons.js';
import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/File input',
  component: 'sash-file-input',
  argTypes: argTypesOf('sash-file-input'),
};

const SUNSET = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">
  <path fill="#fb8" d="M0 0h8v8H0z"/><circle fill="#e53" cx="4" cy="5" r="2"/><path fill="#358" d="M0 5h8v3H0z"/>
</svg>`;

const picture = new File([SUNSET], 'sunset.svg', { type: 'image/svg+xml' });
const report = new File([new Uint8Array(48_200)], 'Annual report.pdf', { type: 'application/pdf' });

export const Basic = {
  args: { label: 'Contract', accept: '.pdf', hint: 'A PDF file.' },
  render: (args) => html`
    <div class="column"><sash-file-input ${attributes(args)}></sash-file-input></div>
  `,
};

/** Add a file that breaks a limit: it says why, and the others stay. */
export const Limits = {
  render: () => html`
    <div class="column">
      <sash-file-input
        label="Attachments"
        hint="Up to 3 pictures or PDF files of 2 MB each."
        accept="image/*,.pdf"
        multiple
        maxfiles="3"
        maxsize="2 MB"
        .files=${[picture, report]}
      ></sash-file-input>
    </div>
  `,
};

export const OwnWording = {
  render: () => html`
    <div class="column">
      <sash-file-input label="Receipt" accept="image/*" capture="environment">
        ${icon('plus', 'icon')} Add a photo of the receipt
      </sash-file-input>
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-file-input label="Invalid" error="The upload has failed."></sash-file-input>
      <sash-file-input label="Disabled" disabled .files=${[report]}></sash-file-input>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-file-input size=${size} label=${size} .files=${[picture]}></sash-file-input>
  `,
);
