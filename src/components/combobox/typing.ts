import type { Waiter } from '../../collection/source.js';
import { submitOnEnter } from '../../form/implicit-submission.js';
import type { Choice } from '../../listbox/choice.js';
import type { ListControl } from '../../listbox/list-control.js';
import type { Draft } from './draft.js';
import type { Suggestions } from './suggestions.js';

export interface TypingHost {
  element: ListControl & { readonly freeText: boolean };
  draft: Draft;
  suggestions: Suggestions;
  isDisabled(): boolean;
  /** Replaces the selection on the user's behalf. */
  edit(chosen: Choice[]): void;
  refresh(): void;
  emitChange(): void;
}

/** Ends the typing in a combobox: the text becomes a value, or is refused, or waits for `source`. */
export class Typing {
  readonly #host: TypingHost;
  /** The Enter that submits the form once `source` has answered. */
  #heldEnter: KeyboardEvent | undefined;

  constructor(host: TypingHost) {
    this.#host = host;
  }

  /** Ends it with a change to the selection. */
  settle(change: () => void): void {
    const { element, draft, suggestions } = this.#host;
    draft.write();
    if (suggestions.runner.isAwaited) suggestions.runner.cancel();
    change();
    if (!element.open) suggestions.runner.reset();
    this.#host.refresh();
    if (draft.valueBefore !== undefined) this.#host.emitChange();
  }

  /** Ends it as leaving the field does. */
  readonly finish = (): void => {
    const { element, draft, suggestions } = this.#host;
    const isWaiting = !draft.isUnmatched && this.#awaitMeaning(this.#finishLater);
    element.close();
    if (!isWaiting) {
      this.#commit();
      suggestions.runner.reset();
    }
    this.#host.refresh();
  };

  /** Enter, with no option active. Tells whether the list or a chip has used the key up. */
  accept(): boolean {
    const { element, draft, suggestions } = this.#host;
    const { open, multiple, freeText } = element;
    const { query } = draft;
    if (open && !freeText && query && !suggestions.meant()) {
      if (this.#awaitMeaning(this.#acceptLater)) return true;
      const { list } = suggestions;
      list.moveTo(list.reachable[0]);
      if (list.active) return true;
    }
    this.finish();
    return (open && !freeText) || (multiple && !!query);
  }

  /** Submits the form on Enter, but not before the value is known. */
  keyPress(event: KeyboardEvent): void {
    if (!this.#host.suggestions.runner.isAwaited) submitOnEnter(event, this.#host.element);
    else if (event.key === 'Enter') this.#heldEnter = event;
  }

  #awaitMeaning(waiter: Waiter): boolean {
    const { element, suggestions } = this.#host;
    return element.isConnected && !this.#host.isDisabled() && suggestions.awaitMeaning(waiter);
  }

  /** What is no option stays in the field, and makes it invalid. */
  #commit(): void {
    const { element, draft, suggestions } = this.#host;
    if (draft.text === undefined || draft.isUnmatched) return;
    const choice = draft.query ? suggestions.meant() : undefined;
    const kept = element.multiple ? suggestions.chosen : [];
    const isNew = choice && !kept.some(({ value }) => value === choice.value);
    const edit = (): void => {
      this.#host.edit(isNew ? [...kept, choice] : kept);
    };
    if (choice ?? !draft.query) this.settle(edit);
    else {
      draft.refuse();
      edit();
    }
  }

  readonly #finishLater: Waiter = (isAnswered) => {
    const enter = this.#heldEnter;
    this.#heldEnter = undefined;
    if (!isAnswered) return;
    this.finish();
    if (enter) submitOnEnter(enter, this.#host.element);
  };

  /** If the text is no label after all, the list stays open on what was found. */
  readonly #acceptLater: Waiter = (isAnswered) => {
    if (isAnswered && this.#host.suggestions.meant()) this.finish();
  };
}
