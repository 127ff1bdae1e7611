import { attribute } from '../../element/attribute.js';
import { checkFunction } from '../../element/check-function.js';
import type { Values } from '../../form/values.js';
import type { Choice } from '../../listbox/choice.js';
import {
  choices,
  isGrouped,
  mayBeBlank,
  selectedChoices,
  selection,
} from '../../listbox/internal.js';
import { ListField } from '../../listbox/list-field.js';
import { MatchList, type OptionRenderer } from './match-list.js';
import { keysOf, named, type OptionFilter } from './search.js';
import { SourceRunner, type OptionSource, type Waiter } from './source.js';

/**
 * The options of a combobox: a list that follows a query, and a value that need not be in it.
 * A source's answers are only shown. They never join `options`, and so cannot change the selection.
 */
export abstract class SearchField extends ListField {
  /** Whether text that is no option's label becomes a value. */
  @attribute(false) freeText!: boolean;

  /** Milliseconds that typing must rest before `source` is asked. */
  @attribute(200) debounce!: number;

  /** @internal */
  protected readonly runner: SourceRunner = new SourceRunner(this, () => {
    this.#learnLabels();
    this.refresh();
    // An answer does not take away the option that the user has moved to meanwhile.
    if (this.list.moved && this.list.active) this.list.moveTo(this.list.active);
    else this.#suggest();
  });

  /** @internal */
  protected override readonly list: MatchList = new MatchList({
    element: this,
    choices: this[choices],
    selection: { has: (choice) => this.#isTicked(choice) },
    pick: (choice) => {
      this.pick(choice);
    },
    refresh: () => {
      this.refresh();
    },
    opened: () => {
      this.search();
    },
  });

  #source: OptionSource | null = null;
  #filter: OptionFilter | null = null;
  #renderOption: OptionRenderer | null = null;
  /** What has been chosen, by value, so that a value keeps its label once its option has gone. */
  readonly #known = new Map<string, Choice>();

  constructor() {
    super();
    // So that the first keystroke is as quick as the others.
    this.addEventListener('focusin', () => {
      if (!this.#filter) keysOf(this[choices].items);
    });
  }

  /** Finds the options for what is typed: `(query, signal) => options`, or a promise of them. */
  get source(): OptionSource | null {
    return this.#source;
  }

  // A framework may pass a new function on each render, so only a first one is asked at once.
  set source(source: OptionSource | null | undefined) {
    const isFirst = !this.#source;
    this.#source = checkFunction(this, 'source', source);
    if (!source) this.runner.reset();
    else if (isFirst && this.isExpanded) this.search();
    this.changed();
  }

  /** Tells whether an option matches: `(option, query) => boolean`. */
  get filter(): OptionFilter | null {
    return this.#filter;
  }

  set filter(filter: OptionFilter | null | undefined) {
    this.#filter = checkFunction(this, 'filter', filter);
    this.changed();
  }

  /** Makes a row from an item of `options` or `source`: `(option, query) => text, node or template`. */
  get renderOption(): OptionRenderer | null {
    return this.#renderOption;
  }

  set renderOption(renderOption: OptionRenderer | null | undefined) {
    this.#renderOption = checkFunction(this, 'renderOption', renderOption);
    this.changed();
  }

  /** The selected option's value, or with `multiple` an array in the order of choosing. */
  override get value(): string | string[] {
    return super.value;
  }

  override set value(value: Values) {
    super.value = value ?? [];
  }

  /** @internal What the user has typed, without the spaces around it. */
  protected abstract get query(): string;

  /** @internal */
  protected get isExpanded(): boolean {
    return this.open && this.used;
  }

  /** @internal */
  protected override get [mayBeBlank](): boolean {
    return true;
  }

  /** @internal */
  protected override get [selectedChoices](): Choice[] {
    const listed = super[selectedChoices];
    const byValue = new Map(listed.map((choice) => [choice.value, choice]));
    const wanted = [...new Set(this[selection].wanted)].flatMap(
      (value) => byValue.get(value) ?? (value && this.#takesAnyValue ? this.#unlisted(value) : []),
    );
    const all = [...new Set([...wanted, ...listed])].slice(0, this.multiple ? undefined : 1);
    // Free text passes through a value for each letter, and those have nothing to remember.
    for (const [value, { label }] of this.#known) if (label === value) this.#known.delete(value);
    for (const choice of all) this.#known.set(choice.value, choice);
    return all;
  }

  get #takesAnyValue(): boolean {
    return this.freeText || !!this.#source;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.runner.cancel();
    this.list.reveal();
  }

  /** @internal Shows the matches for the query. `source` is asked after `delay`. */
  protected search(stayOn?: Choice, delay = 0): void {
    if (this.#source) this.runner.ask(this.#source, this.query, delay);
    if (stayOn) this.list.moveTo(stayOn, false);
    else this.#suggest();
  }

  /** @internal The option that the query stands for. One that is selected need not be in the list. */
  protected meant(): Choice | undefined {
    const { query, freeText } = this;
    const selected = this[selectedChoices].find(({ label }) => label === query);
    const offered = this.list.offered(this.runner.answer);
    // Free text is selected as it is typed, and must still give way to an option of that name.
    const found = freeText
      ? (named(offered, query) ?? offered.find(({ value }) => value === query) ?? selected)
      : (selected ?? named(offered, query));
    if (found) return this.#own(found);
    return freeText ? this.#unlisted(query) : undefined;
  }

  /** @internal If only `source` can tell what the query stands for, waits for it and says so. */
  protected awaitMeaning(waiter: Waiter): boolean {
    const { query, runner } = this;
    if (!this.#source || !query || runner.answered === query) return false;
    if (!this.isConnected || this.isDisabled) return false;
    // Free text is selected as it is typed, which says nothing of what it means.
    const isTyped = (value: string): boolean => this.freeText && !this.multiple && value === query;
    const isSelected = this[selectedChoices].some(
      ({ value, label }) => label === query && !isTyped(value),
    );
    if (isSelected || named(this.list.offered(runner.answer), query)) return false;
    runner.hurry(this.#source, query);
    runner.wait(waiter);
    return true;
  }

  /** @internal */
  protected override pick(choice: Choice): void {
    super.pick(this.#own(choice));
  }

  /** @internal */
  protected override edit(choices: Choice[], waiting?: string[]): void {
    // Values without an option are among the choices here.
    super.edit(choices, this.#takesAnyValue ? [] : waiting);
  }

  /** @internal Call it in each render. */
  protected renderList(): unknown {
    const { runner, query, filter, renderOption, isExpanded } = this;
    if (!isExpanded && (!runner.isAwaited || this.isDisabled)) runner.cancel();
    const { answer, state } = runner;
    this.toggleState('loading', state === 'loading');
    this.list.follow(isExpanded ? { query, filter, renderOption, answer, state } : undefined);
    return this.used ? this.list.render(this.multiple) : undefined;
  }

  /** With one option left, Enter takes it. Free text is never replaced unasked. */
  #suggest(): void {
    this.list.restart((reachable) => {
      const isCertain = reachable.length === 1 && !this.freeText && this.runner.state === 'idle';
      if (this.query) return isCertain ? reachable[0] : undefined;
      return this.multiple ? undefined : reachable.find((each) => this.#isTicked(each));
    });
  }

  #isTicked(choice: Choice): boolean {
    if (!this.runner.answer) return this[selection].has(choice);
    return this[selectedChoices].some(({ value }) => value === choice.value);
  }

  /** What stands in the selection for a row of the list. */
  #own(choice: Choice): Choice {
    if (!this.runner.answer) return choice;
    const isSame = ({ value }: Choice): boolean => value === choice.value;
    return (
      this[selectedChoices].find(isSame) ?? this[choices].all.find(isSame) ?? this.#standIn(choice)
    );
  }

  /** Stands for a value that is not among `options`. */
  #unlisted(value: string): Choice {
    const answered = (): Choice | undefined =>
      this.runner.answer?.find((each) => each.value === value);
    return this.#known.get(value) ?? this.#standIn(answered() ?? { value, label: value });
  }

  #standIn({ value, label }: Pick<Choice, 'value' | 'label'>): Choice {
    return { value, label, defaultSelected: false, [isGrouped]: false, isDisabled: false };
  }

  /** A value that a script has set shows as it is, until an answer tells its label. */
  #learnLabels(): void {
    for (const item of this.runner.answer ?? []) {
      if (this.#known.has(item.value)) this.#known.set(item.value, this.#standIn(item));
    }
  }
}
