import type { DialogRef } from './ref.js';

/** What a host has put around one dialog's content. */
export interface DialogFrame {
  /** The outermost element. It is put in the body unless it is connected, and removed at the end. */
  element: HTMLElement;
  /** Whether queued dialogs wait for it. */
  modal?: boolean;
  /** Called once `element` is connected. */
  show?(): unknown;
  /** Called before `show`, and whenever the ref's state has changed. */
  update?(): void;
  /** Called when the dialog has closed. It may return a promise for its exit animation. */
  hide?(): unknown;
}

/** Puts `content` inside an element of its own. It reports what the user does to `dialog`. */
export type DialogHost = (content: HTMLElement, dialog: DialogRef) => DialogFrame;
