/** What holds while a dialog is busy: its fields are read-only, and the wait has a limit. */
import { OVERDUE_AFTER } from '../async/latest-task.js';
import { contains, focusedModal, pathWithin } from '../dom/composed-tree.js';
import { listen, undoAll } from '../dom/events.js';
import { lockFields } from '../form/lock-fields.js';
import { openLayers } from '../overlay/layers.js';

/** Whether another dialog holds the user in front of `content`, as a guard's question does. */
export function isBehindQuestion(content: HTMLElement | undefined): boolean {
  const layers = openLayers();
  const own = layers.findLastIndex(({ host }) => contains(host, content));
  const modal = focusedModal();
  return (
    layers.slice(own + 1).some(({ trapsFocus }) => trapsFocus) ||
    (!!modal && !contains(modal, content))
  );
}

export class Busy {
  /** Whether it has gone on for so long that it may never end. */
  isOverdue = false;
  /** Whether an edit has got past the lock, as a password manager's does. */
  wasEdited = false;

  readonly #content: () => HTMLElement | undefined;
  readonly #onOverdue: () => void;
  #timer: number | undefined;
  #unlock: (() => void) | undefined;

  constructor(content: () => HTMLElement | undefined, onOverdue: () => void) {
    this.#content = content;
    this.#onOverdue = onOverdue;
  }

  update({ isTimed, isLocked }: { isTimed: boolean; isLocked: boolean }): void {
    if (!isTimed) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.isOverdue = false;
    } else if (this.#timer === undefined) this.#startTimer();

    const content = this.#content();
    if (isLocked && content) this.#unlock ??= this.#lock(content);
    else {
      this.#unlock?.();
      this.#unlock = undefined;
    }
  }

  #startTimer(): void {
    this.#timer = setTimeout(() => {
      // The user may think about a question for as long as they like.
      if (isBehindQuestion(this.#content())) this.#startTimer();
      else {
        this.isOverdue = true;
        this.#onOverdue();
      }
    }, OVERDUE_AFTER);
  }

  #lock(content: HTMLElement): () => void {
    const noteEdit = (event: Event): void => {
      this.wasEdited ||= pathWithin(event.composedPath(), content).length > 0;
    };
    this.wasEdited = false;
    return undoAll(lockFields(content), listen(content, 'input', noteEdit, true), () => {
      // A task later, for an application that ends `busy` and then calls `ok()`.
      if (this.wasEdited) setTimeout(() => (this.wasEdited &&= !!this.#unlock));
    });
  }
}
