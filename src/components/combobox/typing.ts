import type { Waiter } from '../../collection/source.js';
import { submitOnEnter } from '../../form/implicit-submission.js';
import type { Choice } from '../../listbox/choice.js';
import type { ListControl } from '../../listbox/list-control.js';
import type { Draft } from './draft.js';
import { Entries, type Entry } from './entries.js';
import { search } from './search.js';
import type { Suggestions } from './suggestions.js';

export interface TypingHost {
  element: ListControl & { readonly freeText: boolean };
  draft: Draft;
  suggestions: Suggestions;
  /** Whether it is disabled, read-only or off the page, so that no answer may change it. */
  isLocked(): boolean;
  hasFocus(): boolean;
  /** Replaces the selection on the user's behalf. */
  edit(chosen: Choice[]): void;
  refresh(): void;
  /** Renders, and tells what is wrong although the user has not left the field. */
  showMessages(): void;
  emitChange(): void;
}

/** Ends the typing in a combobox: the text becomes a value, or is refused, or waits for `source`. */
export class Typing {
  readonly entries: Entries;

  readonly #host: TypingHost;
  /** The submits that go on once `source` has answered. */
  readonly #held = new Set<Waiter>();
  #heldEnter: KeyboardEvent | undefined;
  /** The entry that the user has made last, until they do something else. */
  #latest: Entry | undefined;
  /** The entry that has come back to the field by itself, until the user does something else. */
  #returned: Entry | undefined;

  constructor(host: TypingHost) {
    this.#host = host;
    this.entries = new Entries({ ...host, onSettled: this.#onEntrySettled });
  }

  /** Whether the value depends on an answer that is on its way. */
  get isWaiting(): boolean {
    return this.#host.suggestions.runner.isAwaited || this.entries.isAwaited;
  }

  /** Has `submit` hear when the wait is over, or that the user or a script has changed course. */
  hold(submit: Waiter): void {
    this.#held.add(submit);
  }

  /** The user or a script has changed course, so what was to be submitted is no longer wanted. */
  interrupt(): void {
    this.#latest = this.#returned = undefined;
    this.#release(false);
  }

  /** Takes what the field holds after the user's edit. */
  write(text: string, { isComposing }: { isComposing: boolean }): void {
    const { draft, suggestions } = this.#host;
    // To change the field would break off an input method's composition.
    const returned = isComposing ? undefined : this.#returned;
    const isNext = returned && this.#startsNextEntry(text, returned);
    this.interrupt();
    if (isNext) this.entries.restore(returned);
    suggestions.runner.cancel();
    draft.write(isNext ? text.slice(returned.text.length) : text);
    if (isNext) this.#host.showMessages();
  }

  /** Call it before each render. */
  follow(): void {
    const isLocked = this.#host.isLocked();
    if (!this.#host.element.multiple) this.entries.discard();
    this.entries.setPaused(isLocked);
    if (isLocked) this.interrupt();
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
    this.#returned = undefined;
    const isUnknown = !draft.isUnmatched && suggestions.needsAnswer;
    const isLocked = this.#host.isLocked();
    if (isUnknown && !isLocked) suggestions.awaitAnswer(this.#finishLater);
    element.close();
    // A locked field cannot ask, so its text stays undecided, unless the text itself is the value.
    if (!isUnknown || (isLocked && element.freeText && !element.multiple)) {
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
    this.#returned = undefined;
    this.retry();
    if (multiple && !draft.isUnmatched && suggestions.needsAnswer) {
      this.#enter();
      return true;
    }
    // The first Enter is still to choose the option, so this one is for the form.
    const isSecond = draft.isEntered && suggestions.runner.isAwaited;
    if (open && !freeText && query && !isSecond && !suggestions.meant(query)) {
      if (suggestions.needsAnswer) {
        draft.isEntered = true;
        suggestions.awaitAnswer(this.#acceptLater);
        this.#host.refresh();
        return true;
      }
      const { list } = suggestions;
      list.moveTo(list.reachable[0]);
      if (list.active) return true;
    }
    this.finish();
    return (open && !freeText && !isSecond) || (multiple && !!query);
  }

  /** Submits the form on Enter, but not before the value is known. */
  keyPress(event: KeyboardEvent): void {
    if (!this.isWaiting) submitOnEnter(event, this.#host.element);
    else if (event.key === 'Enter') {
      this.#heldEnter = event;
      this.hold(this.#submitLater);
    }
  }

  /** Forgets that `source` has failed, so that it is asked again. Tells whether it had, for the text. */
  retry(): boolean {
    const { element, draft, suggestions } = this.#host;
    if (this.#host.isLocked()) return false;
    this.entries.retry();
    const hasFailed = !element.freeText && !!(draft.failure ?? suggestions.failure);
    if (hasFailed && !suggestions.runner.isAwaited) {
      draft.write(draft.text);
      suggestions.runner.reset();
    }
    return hasFailed;
  }

  /** Puts an entry back in the field, unless that has other text, with the list on what was found. */
  reopen(entry: Entry): void {
    const { element, draft, suggestions } = this.#host;
    if (draft.query) return;
    this.entries.remove(entry);
    draft.write(entry.text);
    element.open = true;
    suggestions.putRunner(entry.runner);
  }

  /** Frees the field for the next text while `source` is asked about this one. */
  #enter(): void {
    const { element, draft } = this.#host;
    const takesSoleMatch = element.open;
    this.#latest = this.entries.add(draft.query, { takesSoleMatch });
    draft.write();
    element.close();
    this.#host.refresh();
  }

  /** What is no option stays in the field, and makes it invalid. */
  #commit(): void {
    const { element, draft, suggestions } = this.#host;
    if (draft.text === undefined || draft.isUnmatched) return;
    const { query, isEntered } = draft;
    const choice = query ? suggestions.meant(query, { takesSoleMatch: isEntered }) : undefined;
    const kept = element.multiple ? suggestions.chosen : [];
    const isNew = choice && !kept.some(({ value }) => value === choice.value);
    const edit = (): void => {
      this.#host.edit(isNew ? [...kept, choice] : kept);
    };
    if (choice ?? !query) this.settle(edit);
    else {
      draft.refuse(suggestions.failure);
      edit();
    }
  }

  /** An entry may come back just ahead of the next one's first key, which narrows nothing that it found. */
  #startsNextEntry(text: string, entry: Entry): boolean {
    const { draft, suggestions } = this.#host;
    const isAppended = draft.text === entry.text && text.startsWith(entry.text);
    const query = text.trim();
    return (
      isAppended && query !== entry.text && !search(suggestions.list.reachable, query, null).length
    );
  }

  #release(isFinished: boolean): void {
    const submits = [...this.#held];
    this.#held.clear();
    for (const submit of submits) submit(isFinished);
  }

  #resume(): void {
    if (!this.isWaiting) this.#release(true);
  }

  /** If the user has not typed on, refused text is where it would be had the answer come at once. */
  readonly #onEntrySettled = (entry: Entry): void => {
    const { draft } = this.#host;
    const { refusal, runner, text } = entry;
    if (!refusal) this.#host.refresh();
    else if (entry !== this.#latest) {
      // It may be overdue, and would run on.
      if (runner.failure) runner.reset();
      this.#host.showMessages();
    } else if (this.#host.hasFocus() && !this.#held.size) {
      this.reopen(entry);
      this.#returned = entry;
    } else {
      this.entries.discard([entry]);
      draft.write(text);
      draft.refuse(runner.failure);
      this.#host.showMessages();
    }
    this.#resume();
  };

  readonly #finishLater: Waiter = (isAnswered) => {
    if (!isAnswered) {
      this.#release(false);
      return;
    }
    this.finish();
    if (this.#host.draft.isUnmatched) this.#host.showMessages();
    this.#resume();
  };

  /** If the text is no label after all, the list stays open on what was found. */
  readonly #acceptLater: Waiter = (isAnswered) => {
    const { draft, suggestions } = this.#host;
    if (isAnswered && suggestions.meant(draft.query)) this.finish();
    // A Tab or a second Enter has closed the list, and ends the typing next.
    else if (!isAnswered || this.#host.element.open) draft.isEntered = false;
  };

  /** Over a failure the submit would only ask again, before the user has been told. */
  readonly #submitLater: Waiter = (isFinished) => {
    const { element, draft } = this.#host;
    const enter = this.#heldEnter;
    this.#heldEnter = undefined;
    const hasFailed = !!draft.failure || !!this.entries.refused.length;
    if (isFinished && enter && !hasFailed) submitOnEnter(enter, element);
  };
}
