import { SashOptionGroup } from '../components/option-group/option-group.js';
import { SashOption } from '../components/option/option.js';
import { attribute } from '../element/attribute.js';
import { DormantElement } from '../element/dormant-element.js';
import { readAttribute } from '../element/internal.js';
import type { ElementClass } from '../element/register.js';
import { FormControl, type FormValue } from '../form/form-control.js';
import { sendValue } from '../form/hydration.js';
import { entriesOf, toStrings, type Values } from '../form/values.js';
import type { Choice } from './choice.js';
import { Choices } from './choices.js';
import {
  choiceChanged,
  choices,
  indexOfChoice,
  isChosen,
  isGrouped,
  mayBeBlank,
  picked,
  selectedChoices,
  selection,
} from './internal.js';
import { toItems, type OptionData } from './items.js';
import { Selection } from './selection.js';

/** What a form and a script see of a list of options: the API of `<select>`, with no view. */
export abstract class ListControl extends FormControl<string | string[]> {
  static override dependencies: readonly ElementClass[] = [SashOption, SashOptionGroup];

  /** Whether several options can be selected. `value` is then an array. */
  @attribute(false) multiple!: boolean;

  /** What shows while nothing is selected. With one, a select picks no first option by itself. */
  @attribute('') placeholder!: string;

  /** The value that starts selected, in place of `selected` on an option. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** @internal */
  protected readonly [choices]: Choices = new Choices(this);
  /** @internal */
  protected readonly [selection] = new Selection();

  #data: readonly OptionData[] | undefined;
  #lastDefault: string | null = null;

  /** The selected option's value, or with `multiple` an array. One that no option has waits for it. */
  get value(): string | string[] {
    const values = this[selectedChoices].map(({ value }) => value);
    return this.multiple ? values : (values[0] ?? '');
  }

  set value(value: Values) {
    if (sendValue(this, value)) return;
    this.#sync();
    // As in HTML, `null` is the text "null". It is not worth waiting for.
    this[selection].setValues(toStrings(value ?? String(value)));
    if (value == null) this[selection].waiting = [];
    this.changed();
  }

  /** Options as data, `{ value, label, group?, disabled?, selected? }`. Until set, the children. */
  get options(): readonly OptionData[] {
    this.#sync();
    return this.#data ?? [...this[choices].elements];
  }

  set options(options: readonly OptionData[] | null | undefined) {
    this[choices].items = toItems(this, options ?? [], this[choices].items);
    this[choices].stale = true;
    this.#data = options ?? undefined;
    this.changed();
  }

  /** The place of the first selected option, or -1. */
  get selectedIndex(): number {
    const [first] = this[selectedChoices];
    return first ? this[indexOfChoice](first) : -1;
  }

  set selectedIndex(index: number) {
    this.#sync();
    const choice = this[choices].all[index | 0];
    this[selection].replace(choice ? [choice] : [], []);
    this.changed();
  }

  /** The selected options. For those made from `options`, objects with their value and label. */
  get selectedOptions(): readonly { readonly value: string; readonly label: string }[] {
    return this[selectedChoices];
  }

  /** How many options it has. A lower number removes the children past it. */
  get length(): number {
    this.#sync();
    return this[choices].all.length;
  }

  set length(length: number) {
    for (const option of this.#elements.slice(length)) option.remove();
  }

  /** @internal */
  protected get [selectedChoices](): Choice[] {
    this.#sync();
    return this[selection].chosen;
  }

  /** @internal Whether no option need be selected, in which case it submits an empty value. */
  protected get [mayBeBlank](): boolean {
    return !!this.placeholder;
  }

  /** As in HTML, a first option with an empty value is a placeholder, and does not count. */
  protected get isMissing(): boolean {
    if (!this.required) return false;
    const [first] = this[selectedChoices];
    if (!first || this.multiple) return !first;
    return first === this[choices].all[0] && !first.value && !first[isGrouped];
  }

  protected override get currentValue(): string | string[] {
    return this.value;
  }

  protected override get formValue(): FormValue {
    const chosen = this[selectedChoices];
    // The placeholder stands for an option with an empty value.
    const isBlank = !chosen.length && !this[selection].waiting.length;
    if (isBlank && this[mayBeBlank] && !this.multiple) return '';
    return entriesOf(
      this.name,
      chosen.filter(({ isDisabled }) => !isDisabled).map(({ value }) => value),
    );
  }

  protected override get restorable(): boolean {
    return this[selection].dirty;
  }

  get #elements(): SashOption[] {
    this.#sync();
    return this[choices].elements;
  }

  /** The `sash-option` at this place. */
  item(index: number): SashOption | null {
    return this.#elements[index] ?? null;
  }

  /** The `sash-option` with this id. */
  namedItem(id: string): SashOption | null {
    return this.#elements.find((option) => id && option.id === id) ?? null;
  }

  /** Inserts an option or a group, before an element or a place, or else at the end. */
  add(element: SashOption | SashOptionGroup, before?: Element | number | null): void {
    if (!(element instanceof DormantElement)) {
      throw new TypeError(`<${this.localName}>: add() takes a sash-option or a sash-option-group`);
    }
    const next = typeof before === 'number' ? this.item(before) : before;
    if (next) next.before(element);
    else this.append(element);
  }

  /** Removes the `sash-option` at this place, or with no argument the select itself. */
  override remove(index?: number): void {
    if (index === undefined) super.remove();
    else this.item(index)?.remove();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this[choices].stale ||= name === 'multiple' || name === 'placeholder' || name === 'value';
    super.attributeChangedCallback(name, old, text);
  }

  /** @internal Most changes can wait for the next render, which keeps a thousand of them cheap. */
  [choiceChanged](choice?: Choice): void {
    if (this[choices].isGathering) return;
    this[choices].stale = true;
    if (!choice || this[selection].concerns(choice)) this.changed();
    else this.requestUpdate();
  }

  /** @internal */
  [indexOfChoice](choice: Choice): number {
    this.#sync();
    return this[choices].all.indexOf(choice);
  }

  /** @internal */
  [isChosen](choice: Choice): boolean {
    this.#sync();
    return this[selection].has(choice);
  }

  /** @internal */
  choose(choice: Choice, selected: boolean): void {
    // An option that is being upgraded is not in the list yet.
    if (this[choices].isGathering) choice[picked] = selected;
    else {
      this.#sync();
      this[selection].set(choice, selected);
      this.changed();
    }
  }

  protected override reset(): void {
    this.#sync();
    this[selection].reset(this.#lastDefault);
  }

  protected override restore(value: string | string[]): void {
    this.value = value;
  }

  #sync(): void {
    if (!this[choices].gather()) return;
    const { multiple } = this;
    const picksFirst = !multiple && !this[mayBeBlank];
    this[selection].update(this[choices].all, { multiple, picksFirst });
    const byDefault = this[readAttribute]('value');
    if (byDefault !== this.#lastDefault && !this[selection].dirty) this[selection].reset(byDefault);
    this.#lastDefault = byDefault;
    this.requestUpdate();
  }
}
