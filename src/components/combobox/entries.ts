import type { SourceFailure } from '../../collection/source.js';
import type { Choice } from '../../listbox/choice.js';
import type { OptionRunner, Suggestions } from './suggestions.js';

/** Why text has not become a value: it is no one option, or `source` has not said. */
export type Refusal = 'unmatched' | SourceFailure;

/** Text that the user has ended with Enter, and that is not a value yet. */
export interface Entry {
  readonly text: string;
  /** Whether a sole match will do, as it does while the list is open. */
  readonly takesSoleMatch: boolean;
  /** Its own request, which later typing does not abort. */
  readonly runner: OptionRunner;
  /** The values that were chosen or entered before it. */
  readonly after: Set<string>;
  /** It waits for as long as it has none. */
  refusal?: Refusal | undefined;
}

export interface EntriesHost {
  suggestions: Suggestions;
  /** Replaces the selection on the user's behalf. */
  edit(chosen: Choice[]): void;
  /** It has become a value, or has been refused. */
  onSettled(entry: Entry): void;
}

export const isEntry = (chip: Choice | Entry): chip is Entry => 'runner' in chip;

const placeAmong = (chosen: readonly Choice[], { after }: Entry): number =>
  chosen.findLastIndex(({ value }) => after.has(value)) + 1;

/**
 * What a user has typed ahead of `source` in a combobox with `multiple`. Each entry becomes a value
 * when its own answer comes, at the place where it was typed, so a slow one holds up no other.
 */
export class Entries {
  readonly #host: EntriesHost;
  #all: Entry[] = [];

  constructor(host: EntriesHost) {
    this.#host = host;
  }

  /** In the order of typing. */
  get all(): readonly Entry[] {
    return this.#all;
  }

  get waiting(): Entry[] {
    return this.#all.filter(({ refusal }) => !refusal);
  }

  get refused(): Entry[] {
    return this.#all.filter(({ refusal }) => refusal);
  }

  /** Whether an answer is on its way. None is while they are paused. */
  get isAwaited(): boolean {
    return this.#all.some(({ runner }) => runner.isAwaited);
  }

  /** The chosen options with the entries among them, as the user has put them in. */
  among(chosen: readonly Choice[]): (Choice | Entry)[] {
    const chips: (Choice | Entry)[] = [...chosen];
    for (const entry of this.#all.toReversed()) {
      const before = chosen[placeAmong(chosen, entry) - 1];
      chips.splice(before ? chips.indexOf(before) + 1 : 0, 0, entry);
    }
    return chips;
  }

  /** Makes an entry of the list's query. Text that is an entry already is not entered twice. */
  add(text: string, { takesSoleMatch }: { takesSoleMatch: boolean }): Entry {
    const { suggestions } = this.#host;
    let entry = this.#all.find((each) => each.text === text);
    if (entry) suggestions.runner.reset();
    else {
      const after = new Set(suggestions.chosen.map(({ value }) => value));
      entry = { text, takesSoleMatch, after, runner: suggestions.takeRunner() };
      this.#all.push(entry);
    }
    this.#ask(entry);
    return entry;
  }

  /** Takes back a refused entry that was put in the field, and its runner with it. */
  restore(entry: Entry): void {
    const runner = this.#host.suggestions.takeRunner();
    if (runner.failure) runner.reset();
    this.#all.push({ ...entry, runner });
  }

  remove(...entries: Entry[]): void {
    this.#all = this.#all.filter((each) => !entries.includes(each));
    for (const { runner } of entries) runner.dismissWaiters();
  }

  /** Removes them, and aborts their requests. */
  discard(entries = this.all): void {
    this.remove(...entries);
    for (const { runner } of entries) runner.cancel();
  }

  /** Asks again about those that `source` has failed to answer. */
  retry(): void {
    for (const entry of this.refused) if (entry.refusal !== 'unmatched') this.#ask(entry);
  }

  /** While they are paused they keep their text, and no answer counts. Afterwards they ask anew. */
  setPaused(isPaused: boolean): void {
    for (const entry of this.waiting) {
      if (isPaused) entry.runner.reset();
      else if (entry.runner.answered !== entry.text) this.#ask(entry);
    }
  }

  /** With no source left to ask, those that wait stand for nothing. */
  refuseWaiting(): void {
    for (const entry of this.waiting) {
      entry.runner.reset();
      entry.refusal = 'unmatched';
    }
  }

  #ask(entry: Entry): void {
    const { runner, text } = entry;
    if (runner.isAwaited) return;
    if (entry.refusal) runner.reset();
    entry.refusal = undefined;
    runner.hurry(text);
    runner.wait((isAnswered) => {
      if (isAnswered) this.#settle(entry);
    });
  }

  #settle(entry: Entry): void {
    const { suggestions } = this.#host;
    const { text, runner, takesSoleMatch } = entry;
    const choice = suggestions.meant(text, { runner, takesSoleMatch });
    if (choice) this.#choose(entry, choice);
    else entry.refusal = runner.failure ?? 'unmatched';
    this.#host.onSettled(entry);
  }

  #choose(entry: Entry, choice: Choice): void {
    const { suggestions } = this.#host;
    const { chosen } = suggestions;
    const later = this.#all.slice(this.#all.indexOf(entry) + 1);
    this.discard([entry]);
    if (chosen.some(({ value }) => value === choice.value)) return;
    for (const { after } of later) after.add(choice.value);
    suggestions.keepLabel(choice);
    this.#host.edit(chosen.toSpliced(placeAmong(chosen, entry), 0, choice));
  }
}
