/** Looks at what the dialog service has put on the page. */
import { LitElement, html } from 'lit';
import { dialogs } from '../../src/dialogs/index.ts';
import { deepQueryAll } from '../../src/testing/index.ts';
import { expect, queuedTasks } from './page.js';

const FRAMES = 'sash-dialog,sash-drawer,sash-window,sash-popover,sash-tooltip,sash-toast';

export const frameOf = (ref) => ref.content.closest(FRAMES);
export const latest = () => dialogs.active.at(-1);

/** Everything of a dialog that is on the screen. */
const shownIn = (ref) => deepQueryAll(frameOf(ref), '*').filter((each) => each.checkVisibility());

export const button = (ref, text) =>
  shownIn(ref).find(
    (each) => each.matches('sash-button,button') && each.textContent.trim() === text,
  );

export const textOf = (ref, selector) =>
  shownIn(ref)
    .find((each) => each.matches(selector))
    ?.textContent.trim();

/** Whether it is still open once everything that was queued has run. */
export async function staysOpen(ref) {
  await queuedTasks();
  return !ref.signal.aborted && frameOf(ref).open;
}

/** A promise with its `resolve` and `reject` on it. */
export function deferred() {
  const { promise, ...settlers } = Promise.withResolvers();
  return Object.assign(promise, settlers);
}

/** Content as an application would write it. It has no tag. */
export class EditName extends LitElement {
  get field() {
    return this.renderRoot.querySelector('sash-input');
  }

  get value() {
    return this.field.value;
  }

  render() {
    return html`
      <sash-input id="name" label="Name" required value=${this.dialog.model ?? ''}></sash-input>
      <button ?disabled=${this.dialog.busy} @click=${() => this.dialog.ok(this.value)}>Save</button>
    `;
  }
}

export function closeDialogsAfterEach() {
  afterEach(async () => {
    await dialogs.cancelAll();
    expect([...document.body.children].filter((each) => each.matches(FRAMES))).to.eql([]);
  });
}
