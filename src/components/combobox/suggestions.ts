import { SourceRunner, type SourceFailure, type Waiter } from '../../collection/source.js';
import type { Choice, OptionData } from '../../listbox/choice.js';
import type { Choices } from '../../listbox/choices.js';
import { toItems } from '../../listbox/option-data.js';
import { MatchList, type OptionRenderer } from './match-list.js';
import { keysOf, named, search, type OptionFilter } from './search.js';
import { standIn, UnlistedValues } from './unlisted-values.js';

/** Finds the options for a query. `signal` is aborted once the answer is no longer wanted. */
export type OptionSource = (
  query: string,
  signal: AbortSignal,
) => readonly OptionData[] | PromiseLike<readonly OptionData[]>;

export type OptionRunner = SourceRunner<string, readonly OptionData[], Choice>;

export interface SuggestionsHost {
  element: HTMLElement & { readonly freeText: boolean; readonly multiple: boolean };
  choices: Choices;
  /** What the user has typed, without the spaces around it. */
  query(): string;
  pick(choice: Choice): void;
  refresh(): void;
  opened(): void;
}

/**
 * The options of a combobox: a list that follows a query, and a value that need not be in it.
 * A source's answers are only shown. They never join `options`, and so cannot change the selection.
 */
export class Suggestions {
  source: OptionSource | null = null;
  filter: OptionFilter | null = null;
  renderOption: OptionRenderer | null = null;

  readonly list: MatchList;

  readonly #host: SuggestionsHost;
  readonly #unlisted = new UnlistedValues();
  #runner: OptionRunner;

  constructor(host: SuggestionsHost) {
    this.#host = host;
    this.#runner = this.#newRunner();
    this.list = new MatchList({ ...host, isTicked: (choice) => this.#isTicked(choice) });
    // So that the first keystroke is as quick as the others.
    host.element.addEventListener('focusin', () => {
      if (!this.filter) keysOf(host.choices.items);
    });
  }

  /** What asks `source` for the list. */
  get runner(): OptionRunner {
    return this.#runner;
  }

  /** Why `source` has not answered the query, if it has been asked. */
  get failure(): SourceFailure | undefined {
    const { answered, failure } = this.runner;
    return answered === this.#host.query() ? failure : undefined;
  }

  /** Whether only `source` can tell what the query stands for. */
  get needsAnswer(): boolean {
    const { source, runner } = this;
    const { freeText, multiple } = this.#host.element;
    const query = this.#host.query();
    if (!source || !query || runner.answered === query) return false;
    // Free text is selected as it is typed, which says nothing of what it means.
    const isTyped = (value: string): boolean => freeText && !multiple && value === query;
    const isSelected = this.chosen.some(({ value, label }) => label === query && !isTyped(value));
    return !isSelected && !named(this.list.offered(runner.answer), query);
  }

  /** Whether a value need not be an option's. */
  get takesAnyValue(): boolean {
    return this.#host.element.freeText || !!this.source;
  }

  /** What is selected, in the order of choosing, with the values that have no option. */
  get chosen(): Choice[] {
    const { chosen: listed, wanted } = this.#host.choices.selection;
    const byValue = new Map(listed.map((choice) => [choice.value, choice]));
    const ordered = wanted.flatMap(
      (value) => byValue.get(value) ?? (value && this.takesAnyValue ? this.#choiceFor(value) : []),
    );
    const all = [...new Set([...ordered, ...listed])];
    const chosen = this.#host.element.multiple ? all : all.slice(0, 1);
    this.#unlisted.remember(chosen);
    return chosen;
  }

  /** Shows the matches for the query. `source` is asked after `delay`. */
  search(delay: number, stayOn?: Choice): void {
    if (this.source) this.runner.ask(this.#host.query(), delay);
    if (stayOn) this.list.moveTo(stayOn, false);
    else this.#suggest();
  }

  /** The option that `text` stands for, by the answer that `runner` has. One that is selected need not be in it. */
  meant(text: string, { runner = this.runner, takesSoleMatch = false } = {}): Choice | undefined {
    const { freeText } = this.#host.element;
    const { answer } = runner;
    const selected = this.chosen.find(({ label }) => label === text);
    const offered = this.list.offered(answer);
    // Free text is selected as it is typed, and must still give way to an option of that name.
    const found = freeText
      ? (named(offered, text) ?? offered.find(({ value }) => value === text) ?? selected)
      : (selected ?? named(offered, text));
    if (found) return this.selectableFor(found, answer);
    if (freeText) return this.#unlisted.choiceFor(text, answer);
    return takesSoleMatch ? this.#soleMatch(text, runner) : undefined;
  }

  /** Asks about the query without delay, and has `waiter` hear how that ends. */
  awaitAnswer(waiter: Waiter): void {
    this.runner.hurry(this.#host.query());
    this.runner.wait(waiter);
  }

  /** Gives away the runner with the request that it has under way. The list starts afresh. */
  takeRunner(): OptionRunner {
    const { runner } = this;
    this.#runner = this.#newRunner();
    runner.dismissWaiters();
    return runner;
  }

  /** Takes back a runner that has been asked about the query, and shows its answer. */
  putRunner(runner: OptionRunner): void {
    this.runner.cancel();
    this.#runner = runner;
    if (runner.answer) this.#onAnswer();
    else this.search(0);
  }

  /** What stands in the selection for a row of the list. */
  selectableFor(choice: Choice, answer = this.runner.answer): Choice {
    if (!answer) return choice;
    const isSame = ({ value }: Choice): boolean => value === choice.value;
    return this.chosen.find(isSame) ?? this.#host.choices.all.find(isSame) ?? standIn(choice);
  }

  /** For an option that is about to be chosen from an answer other than the list's. */
  keepLabel(choice: Choice): void {
    this.#unlisted.remember([choice]);
  }

  /** Call it before each render. */
  follow(isExpanded: boolean, isLocked: boolean): void {
    const { runner, filter, renderOption } = this;
    if (runner.isAwaited ? isLocked : !isExpanded) runner.cancel();
    const { answer, state } = runner;
    const query = this.#host.query();
    this.list.follow(isExpanded ? { query, filter, renderOption, answer, state } : undefined);
  }

  #newRunner(): OptionRunner {
    const { element } = this.#host;
    const runner: OptionRunner = new SourceRunner(element, {
      source: () => this.source,
      toItems: (options, before) => toItems(element, options, before),
      onSettled: () => {
        if (runner === this.runner) this.#onAnswer();
      },
    });
    return runner;
  }

  /** What the list would make active by itself. Children are matched here, and an answer matches already. */
  #soleMatch(text: string, { answer = [], failure }: OptionRunner): Choice | undefined {
    const children = search(this.list.offered([]), text, this.filter);
    const [match, second] = [...children, ...answer.filter(({ isDisabled }) => !isDisabled)];
    return match && !second && !failure ? this.selectableFor(match, answer) : undefined;
  }

  readonly #onAnswer = (): void => {
    this.#unlisted.learnLabels(this.runner.answer ?? []);
    this.#host.refresh();
    // An answer does not take away the option that the user has moved to meanwhile.
    if (this.list.moved && this.list.active) this.list.moveTo(this.list.active);
    else this.#suggest();
  };

  /** With one option left, Enter takes it. Free text is never replaced unasked. */
  #suggest(): void {
    const { freeText, multiple } = this.#host.element;
    this.list.restart((reachable) => {
      const isCertain = reachable.length === 1 && !freeText && this.runner.state === 'idle';
      if (this.#host.query()) return isCertain ? reachable[0] : undefined;
      return multiple ? undefined : reachable.find((each) => this.#isTicked(each));
    });
  }

  #isTicked(choice: Choice): boolean {
    if (!this.runner.answer) return this.#host.choices.isSelected(choice);
    return this.chosen.some(({ value }) => value === choice.value);
  }

  #choiceFor(value: string): Choice {
    return this.#unlisted.choiceFor(value, this.runner.answer);
  }
}
