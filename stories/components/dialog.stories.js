import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Overlays/Dialog',
  component: 'sash-dialog',
  argTypes: argTypesOf('sash-dialog'),
};

export const WithAForm = {
  args: { label: 'Edit profile', closedby: 'any' },
  render: (args) => html`
    <sash-button commandfor="edit" command="show-modal">Edit profile</sash-button>
    <sash-dialog id="edit" ${attributes(args)}>
      <form id="profile" method="dialog">
        <sash-input name="name" label="Name" required autofocus></sash-input>
        <sash-input
          name="email"
          type="email"
          label="Email"
          hint="Receipts go to this address."
        ></sash-input>
        <sash-checkbox name="public" checked>Make my profile public</sash-checkbox>
      </form>
      <sash-button slot="footer" commandfor="edit" command="close">Cancel</sash-button>
      <sash-button slot="footer" type="submit" form="profile" value="save" variant="primary">
        Save
      </sash-button>
    </sash-dialog>
  `,
};

/** With `closedby="none"`, only your own buttons close it. */
export const MustBeAnswered = {
  args: { label: 'Delete 3 files?', closedby: 'none' },
  render: (args) => html`
    <sash-button commandfor="ask" command="show-modal" variant="danger">Delete</sash-button>
    <sash-dialog id="ask" ${attributes(args)}>
      <p>They will be gone for everyone in the project. This cannot be undone.</p>
      <sash-button slot="footer" commandfor="ask" command="close">Keep them</sash-button>
      <sash-button slot="footer" commandfor="ask" command="close" value="delete" variant="danger">
        Delete
      </sash-button>
    </sash-dialog>
  `,
};

export const LongBody = {
  args: { label: 'Terms of use' },
  render: (args) => html`
    <sash-button commandfor="terms" command="show-modal">Read the terms</sash-button>
    <sash-dialog id="terms" ${attributes(args)}>
      ${Array.from(
        { length: 16 },
        (_, index) => html`
          <p>
            ${index + 1}. The body scrolls, while the title and the buttons stay where they are,
            however small the screen is.
          </p>
        `,
      )}
      <sash-button slot="footer" commandfor="terms" command="close" variant="primary">
        Accept
      </sash-button>
    </sash-dialog>
  `,
};
