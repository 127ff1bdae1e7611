import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

import { inEachSize } from '../support/sizes.js';

export default {
  title: 'Forms/Textarea',
  component: 'sash-textarea',
  argTypes: argTypesOf('sash-textarea'),
};

/** It grows with its text. */
export const Basic = {
  args: {
    label: 'Message',
    placeholder: 'What happened?',
    hint: 'Plain text.',
    counter: true,
    maxlength: 200,
  },
  render: (args) => html`
    <div class="column"><sash-textarea ${attributes(args)}></sash-textarea></div>
  `,
};

export const GreatestHeight = {
  render: () => html`
    <div class="column">
      <sash-textarea
        label="Log"
        style="--sash-textarea-max-height: 6rem"
        value=${'Saved a draft.\n'.repeat(8)}
      ></sash-textarea>
    </div>
  `,
};

export const States = {
  render: () => html`
    <div class="column">
      <sash-textarea label="Invalid" value="Hi" error="Say a little more." counter></sash-textarea>
      <sash-textarea label="Read-only" value="Sent on Monday." readonly></sash-textarea>
      <sash-textarea label="Disabled" value="This thread is closed." disabled></sash-textarea>
    </div>
  `,
};

export const Sizes = inEachSize(
  (size) => html`
    <sash-textarea size=${size} label="Note" placeholder=${size}></sash-textarea>
  `,
);
