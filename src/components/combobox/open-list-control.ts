import { attribute } from '../../core/attribute.js';
import type { Values } from '../../form/entries.js';
import { checkFunction } from '../../core/check-function.js';
import type { Choice } from '../option/choice.js';
import type { OptionData } from '../select/choices.js';
import { ListField } from '../select/list-field.js';
import { SourceRunner, type OptionSource } from './source.js';

/**
 * A list whose options come and go with a source's answers, and whose value need not be among them.
 * Such a value keeps the label that it last had.
 */
export abstract class OpenListControl extends ListField {
  /** Whether text that is no option's label becomes a value. */
  @attribute(false) freeText!: boolean;

  /** Milliseconds that typing must rest before `source` is asked. */
  @attribute(200) debounce!: number;

  /** @internal */
  protected readonly runner = new SourceRunner({
    accept: (options) => {
      this.choices.setItems(options);
      this.#answer = options;
    },
    settled: () => {
      this.suggest();
    },
  });

  #source: OptionSource | null = null;
  #ownOptions: readonly OptionData[] = [];
  #answer: readonly OptionData[] | undefined;
  /** What was chosen when last asked, by value. */
  #known = new Map<string, Choice>();

  /** Finds the options for what is typed: `(query, signal) => options`, or a promise of them. */
  get source(): OptionSource | null {
    return this.#source;
  }

  // A framework may pass a new function on each render, so that alone asks nothing.
  set source(source: OptionSource | null | undefined) {
    this.#source = checkFunction(this, 'source', source);
    if (!source) this.dropAnswer();
    this.changed();
  }

  /** Options as data, `{ value, label, group?, disabled?, selected? }`. Until set, the children. */
  override get options(): readonly OptionData[] {
    return super.options;
  }

  override set options(options: readonly OptionData[] | null | undefined) {
    super.options = options;
    this.#ownOptions = options ?? [];
    if (!this.#answer) return;
    this.choices.setItems(this.#answer);
    this.changed();
  }

  /** The selected option's value, or with `multiple` an array in the order of choosing. */
  override get value(): string | string[] {
    return super.value;
  }

  override set value(value: Values) {
    super.value = value ?? [];
  }

  /** @internal */
  protected get showsAnswer(): boolean {
    return !!this.#answer;
  }

  /** @internal */
  protected override get mayBeBlank(): boolean {
    return true;
  }

  /** @internal */
  protected override get chosen(): Choice[] {
    const listed = super.chosen;
    const byValue = new Map(listed.map((choice) => [choice.value, choice]));
    const wanted = [...new Set(this.selection.wanted)].flatMap(
      (value) => byValue.get(value) ?? (value && this.#takesAnyValue ? this.unlisted(value) : []),
    );
    const all = [...new Set([...wanted, ...listed])].slice(0, this.multiple ? undefined : 1);
    this.#known = new Map(all.map((choice) => [choice.value, choice]));
    return all;
  }

  get #takesAnyValue(): boolean {
    return this.freeText || !!this.#source;
  }

  /** @internal The options have changed under the query. */
  protected abstract suggest(): void;

  /** @internal Stands for a value that no option has. */
  protected unlisted(value: string): Choice {
    const plain = { defaultSelected: false, isGrouped: false, isDisabled: false };
    return this.#known.get(value) ?? { ...plain, value, label: value };
  }

  /** @internal Goes back from the source's options to its own. */
  protected dropAnswer(): void {
    this.runner.cancel();
    if (this.#answer) this.choices.setItems(this.#ownOptions);
    this.#answer = undefined;
  }

  /** @internal */
  protected override edit(choices: Choice[], waiting?: string[]): void {
    // Values without an option are among the choices here.
    super.edit(choices, this.#takesAnyValue ? [] : waiting);
  }
}
