import { SourceRunner, type Waiter } from '../../collection/source.js';
import type { Choice, OptionData } from '../../listbox/choice.js';
import type { Choices } from '../../listbox/choices.js';
import { toItems } from '../../listbox/option-data.js';
import { MatchList, type OptionRenderer } from './match-list.js';
import { keysOf, named, type OptionFilter } from './search.js';
import { standIn, UnlistedValues } from './unlisted-values.js';

/** Finds the options for a query. `signal` is aborted once the answer is no longer wanted. */
export type OptionSource = (
  query: string,
  signal: AbortSignal,
) => readonly OptionData[] | PromiseLike<readonly OptionData[]>;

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

  readonly runner: SourceRunner<string, readonly OptionData[], Choice>;
  readonly list: MatchList;

  readonly #host: SuggestionsHost;
  readonly #unlisted = new UnlistedValues();

  constructor(host: SuggestionsHost) {
    this.#host = host;
    this.runner = new SourceRunner(host.element, {
      toItems: (options, before) => toItems(host.element, options, before),
      onSettled: this.#onAnswer,
    });
    this.list = new MatchList({ ...host, isTicked: (choice) => this.#isTicked(choice) });
    // So that the first keystroke is as quick as the others.
    host.element.addEventListener('focusin', () => {
      if (!this.filter) keysOf(host.choices.items);
    });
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
    if (this.source) this.runner.ask(this.source, this.#host.query(), delay);
    if (stayOn) this.list.moveTo(stayOn, false);
    else this.#suggest();
  }

  /** The option that the query stands for. One that is selected need not be in the list. */
  meant(): Choice | undefined {
    const { freeText } = this.#host.element;
    const query = this.#host.query();
    const selected = this.chosen.find(({ label }) => label === query);
    const offered = this.list.offered(this.runner.answer);
    // Free text is selected as it is typed, and must still give way to an option of that name.
    const found = freeText
      ? (named(offered, query) ?? offered.find(({ value }) => value === query) ?? selected)
      : (selected ?? named(offered, query));
    if (found) return this.selectableFor(found);
    return freeText ? this.#choiceFor(query) : undefined;
  }

  /** If only `source` can tell what the query stands for, waits for it and says so. */
  awaitMeaning(waiter: Waiter): boolean {
    const { source, runner } = this;
    const { freeText, multiple } = this.#host.element;
    const query = this.#host.query();
    if (!source || !query || runner.answered === query) return false;
    // Free text is selected as it is typed, which says nothing of what it means.
    const isTyped = (value: string): boolean => freeText && !multiple && value === query;
    const isSelected = this.chosen.some(({ value, label }) => label === query && !isTyped(value));
    if (isSelected || named(this.list.offered(runner.answer), query)) return false;
    runner.hurry(source, query);
    runner.wait(waiter);
    return true;
  }

  /** What stands in the selection for a row of the list. */
  selectableFor(choice: Choice): Choice {
    if (!this.runner.answer) return choice;
    const isSame = ({ value }: Choice): boolean => value === choice.value;
    return this.chosen.find(isSame) ?? this.#host.choices.all.find(isSame) ?? standIn(choice);
  }

  /** Call it before each render. */
  follow(isExpanded: boolean, isDisabled: boolean): void {
    const { runner, filter, renderOption } = this;
    if (!isExpanded && (!runner.isAwaited || isDisabled)) runner.cancel();
    const { answer, state } = runner;
    const query = this.#host.query();
    this.list.follow(isExpanded ? { query, filter, renderOption, answer, state } : undefined);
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
