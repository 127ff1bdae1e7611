import { LitElement, html } from 'lit';
import {
  asDrawer,
  asModal,
  asPopover,
  asToast,
  asTooltip,
  asWindow,
  dialogs,
  toast,
} from '../../src/index.ts';

export default { title: 'Application/Dialog service' };

/** A row of buttons. Each runs its action, and tells what that resolved to. */
const buttons = (actions) =>
  html`<div class="row">
    ${Object.entries(actions).map(([name, action]) => {
      const run = async ({ currentTarget }) =>
        toast(JSON.stringify(await action(currentTarget)) ?? 'Done');
      return html`<sash-button @click=${run}>${name}</sash-button>`;
    })}
  </div>`;

class Rename extends LitElement {
  get value() {
    return this.renderRoot.querySelector('sash-input').value;
  }

  render() {
    return html`<sash-input label="Name" value=${this.dialog.model} required></sash-input>`;
  }
}

const rename = (options) =>
  dialogs.open(Rename, { model: 'Atlas', label: 'Rename', footer: true, ...options }).closed;

export const Messages = {
  render: () =>
    buttons({
      Alert: () => dialogs.alert('The export is ready.'),
      Confirm: () =>
        dialogs.confirm('They cannot be restored.', {
          label: 'Delete 3 files?',
          variant: 'danger',
          okLabel: 'Delete',
        }),
      Prompt: () =>
        dialogs.prompt('Folder name', {
          required: true,
          validator: (name) => (name.includes('/') ? 'A name cannot have a slash.' : null),
        }),
    }),
};

/** One content class, unchanged, in each host. */
export const Hosts = {
  render: () =>
    buttons({
      Modal: () => rename({ host: asModal() }),
      Drawer: () => rename({ host: asDrawer() }),
      Window: () => rename({ host: asWindow() }),
      Popover: (anchor) => rename({ host: asPopover({ anchor }) }),
      Tooltip: (anchor) => rename({ host: asTooltip({ anchor }) }),
      Toast: () => rename({ host: asToast() }),
    }),
};

async function save({ ok, value }) {
  if (!ok) return;
  await new Promise((resolve) => setTimeout(resolve, 1200));
  if (value === 'Atlas') throw new Error('That name is taken.');
}

export const Closing = {
  render: () =>
    buttons({
      'Save in canClose': () => rename({ canClose: save }),
      Timeout: () => dialogs.confirm('Are you still there?', { timeout: 10_000, okLabel: 'Stay' }),
      Queue: () =>
        Promise.all(
          ['First', 'Second', 'Third'].map((text) => dialogs.confirm(text, { queue: true })),
        ),
    }),
};
