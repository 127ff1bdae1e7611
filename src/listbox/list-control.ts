import type { CSSResultGroup } from 'lit';
import { forwardAria } from '../dom/aria.js';
import { isServer } from '../dom/page.js';
import { attribute } from '../element/attribute.js';
import { readAttribute } from '../element/internal.js';
import { box } from '../form/box.styles.js';
import { DeferredRender } from '../form/deferred-render.js';
import { field } from '../form/field.styles.js';
import { FormControl, type FormValue } from '../form/form-control.js';
import { forwardLabels } from '../form/forwarded-aria.js';
import { sendValue } from '../form/hydration.js';
import {
  autofill,
  commitEdit,
  describeControl,
  describingParts,
  hasOwnLabel,
} from '../form/internal.js';
import { entriesOf, toStrings, type Values } from '../form/values.js';
import { anchored } from '../overlay/anchored-overlay.styles.js';
import { card } from '../overlay/card.styles.js';
import { Dropdown } from '../overlay/dropdown.js';
import { overlay } from '../overlay/overlay.styles.js';
import { base } from '../theme/base.styles.js';
import { icons } from '../theme/icon.styles.js';
import { sizes } from '../theme/size.styles.js';
import type { Choice, OptionData } from './choice.js';
import { Choices } from './choices.js';
import {
  choices,
  clearSelection,
  editSelection,
  hasOpened,
  keepsValues,
  listbox,
  mayBeBlank,
  pickChoice,
  selectedChoices,
} from './internal.js';
import { styles } from './list-control.styles.js';
import type { Listbox } from './listbox.js';
import {
  elementOf,
  namedOption,
  OptionsEditor,
  toSelectedOptions,
  type OptionCollection,
  type SelectedOptions,
} from './option-collection.js';
import type { GroupElement, OptionElement } from './option-elements.js';
import { rows } from './row.styles.js';

/**
 * The base of the select and the combobox: the API of `<select>`, on a box with a list that drops down.
 *
 * @slot - `sash-option` and `sash-option-group` elements, or native `<option>` and `<optgroup>`.
 * @slot start - An icon or text before the value.
 * @slot empty - What the list says while it has no options.
 * @slot clear-icon - The icon of the clear button.
 * @slot expand-icon - The chevron.
 * @fires {ToggleEvent} beforetoggle - The list is about to open or close. Opening can be cancelled.
 * @fires {ToggleEvent} toggle - The list has opened or closed.
 * @csspart box - The bordered box.
 * @csspart chip - Each selected option, with `multiple`.
 * @csspart chip-remove-button - The button of a chip.
 * @csspart clear-button - The clear button.
 * @csspart listbox - The list.
 * @csspart option - Each row that is made from `options` or from a native option.
 * @csspart group-label - Each heading of such rows.
 */
export abstract class ListControl<Option extends HTMLElement = HTMLElement> extends FormControl<
  string | string[]
> {
  static override styles: CSSResultGroup = [
    base,
    sizes,
    icons,
    overlay,
    anchored,
    card,
    field,
    box,
    rows,
    styles,
  ];

  /** Whether several options can be selected. `value` is then an array. */
  @attribute(false) multiple!: boolean;

  /** What shows while nothing is selected. With one, a select picks no first option by itself. */
  @attribute('') placeholder!: string;

  /** The value that starts selected, in place of `selected` on an option. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** Whether the list is open. */
  @attribute(false) open!: boolean;

  /** Adds a button that takes the selection away. */
  @attribute(false) clearable!: boolean;

  /** What the browser may fill in. */
  @attribute('') autocomplete!: string;

  /** @internal */
  protected readonly [choices]: Choices = new Choices(this, {
    rules: () => ({ multiple: this.multiple, picksFirst: !this.multiple && !this[mayBeBlank] }),
    defaultValue: () => this[readAttribute]('value'),
    keepsValues: () => this[keepsValues],
    onChange: (touchesSelection) => {
      this.#optionsChanged(touchesSelection);
    },
  });

  /** @internal Until the list has first been shown, it is not rendered. */
  protected [hasOpened] = false;

  /** @internal */
  protected abstract readonly [listbox]: Listbox;

  readonly #editor = new OptionsEditor(this, this[choices]);

  readonly #deferredRender = new DeferredRender(this, {
    render: () => {
      this.changed();
    },
    sync: () => {
      this.#editor.sync();
      if (this.hasUpdated) this[choices].sync();
    },
    formValue: () => this.formValue,
  });

  readonly #dropdown = new Dropdown(
    this,
    () => {
      this[hasOpened] = true;
      this.refresh();
      return { surface: this.shadowPart('surface'), anchor: this.shadowPart('box') };
    },
    () => {
      this[listbox].start(this[selectedChoices][0]);
    },
  );

  /** Whether the value was missing at the last render, which is what the browser has been told. */
  #wasMissing = false;

  /** The selected option's value, or with `multiple` an array. One that no option has waits for it. */
  get value(): string | string[] {
    const values = this[selectedChoices].map(({ value }) => value);
    return this.multiple ? values : (values[0] ?? '');
  }

  set value(value: Values) {
    if (sendValue(this, value)) return;
    const { selection } = this.#choices;
    // As in HTML, `null` is the text "null". It is not worth waiting for.
    selection.setValues(toStrings(value ?? String(value)));
    if (value == null) selection.waiting.clear();
    this.changed();
  }

  /**
   * Options as data, `{ value, label, group?, disabled?, selected? }`. Until set, the children. It has
   * the members of a native select's `options`.
   * @type {readonly OptionData[]}
   */
  get options(): OptionCollection {
    return this.#editor.options;
  }

  set options(options: readonly OptionData[] | null | undefined) {
    this.#editor.assign(options ?? undefined);
    this.changed();
  }

  /** The place of the first selected option, or -1. */
  get selectedIndex(): number {
    const [first] = this[selectedChoices];
    return first ? this[choices].indexOf(first) : -1;
  }

  set selectedIndex(index: number) {
    const choice = this.#choices.at(index | 0);
    this[choices].selection.replace(choice ? [choice] : [], []);
    this.#optionsChanged(true);
  }

  /** The selected options. For those made from `options`, objects with their value and label. */
  get selectedOptions(): SelectedOptions {
    return toSelectedOptions(this[selectedChoices]);
  }

  /** How many options it has. A lower number removes those past it. */
  get length(): number {
    return this.#choices.size;
  }

  set length(length: number) {
    // A server sees no children, and can make none.
    if (!isServer()) this.#editor.resize(length);
  }

  /** @internal */
  protected get [selectedChoices](): Choice[] {
    return this.#choices.selection.chosen;
  }

  /** @internal Whether no option need be selected, in which case it submits an empty value. */
  protected get [mayBeBlank](): boolean {
    return !!this.placeholder;
  }

  /** @internal Whether a value outlasts an option that `remove()` or `length` takes out. */
  protected get [keepsValues](): boolean {
    return false;
  }

  /** As in HTML, a first option with an empty value is a placeholder, and does not count. */
  protected get isMissing(): boolean {
    if (!this.required || (this.multiple && this[choices].selection.size)) return false;
    const [first] = this[selectedChoices];
    if (!first || this.multiple) return !first;
    return first === this[choices].at(0) && !first.value && !first.isGrouped;
  }

  protected override get currentValue(): string | string[] {
    return this.value;
  }

  protected override get formValue(): FormValue {
    const chosen = this[selectedChoices];
    // The placeholder stands for an option with an empty value.
    const isBlank = !chosen.length && !this[choices].selection.waiting.size;
    if (isBlank && this[mayBeBlank] && !this.multiple) return '';
    return entriesOf(
      this.name,
      chosen.filter(({ isDisabled }) => !isDisabled).map(({ value }) => value),
    );
  }

  protected override get restorable(): boolean {
    return this[choices].selection.dirty;
  }

  /** The choices, once a script's edit of `options` has been taken in. */
  get #choices(): Choices {
    this.#editor.sync();
    return this[choices];
  }

  /** The option element at this place. */
  item(index: number): Option | null {
    return elementOf(this.#choices.at(index >>> 0)) as HTMLElement as Option | null;
  }

  /** The option element with this id or name. */
  namedItem(id: string): Option | null {
    return namedOption(this.#choices.all, id) as HTMLElement as Option | null;
  }

  /** Inserts an option or a group, before an element or a place, or else at the end. */
  add(element: OptionElement | GroupElement, before?: Element | number | null): void {
    this.#editor.add(element, before);
  }

  /** Removes the option at this place, or with no argument the select itself. */
  override remove(index?: number): void {
    if (index === undefined) super.remove();
    else this.#editor.remove(index);
  }

  /** Opens the list, and takes focus. */
  show(): void {
    this.focus();
    this.open = true;
  }

  /** The same as `show()`, under the name that a native select has for it. */
  showPicker(): void {
    if (this.isDisabled)
      throw new DOMException(`<${this.localName}> is disabled`, 'InvalidStateError');
    this.show();
  }

  /** Closes the list. */
  close(): void {
    this.open = false;
  }

  /** Fires a click. As on a native select, that does not open the list. */
  override click(): void {
    if (!this.isDisabled) HTMLElement.prototype.click.call(this);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'open') this.#dropdown.follow();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    this.#deferredRender.formChanged();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    if (this.isDisabled && this.#dropdown.shown) this.close();
  }

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    const describe = (target: Element, descriptions?: Element[]): void => {
      if (this[hasOwnLabel]) forwardAria(this, target, [this.shadowPart('label')], descriptions);
      else forwardLabels(this, target, labels, descriptions);
    };
    describe(control, this[describingParts]);
    if (this[hasOpened]) describe(this.shadowPart('listbox'));
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    const choice = typeof given === 'string' && this[choices].find(given);
    if (choice) this[editSelection]([choice], []);
  }

  /** @internal Replaces the selection on the user's behalf. `waiting` may yet get their options. */
  protected [editSelection](chosen: Choice[], waiting?: string[]): void {
    const before = new Set(this[selectedChoices]);
    const isSame = chosen.length === before.size && chosen.every((each) => before.has(each));
    const { selection } = this[choices];
    waiting ??= this.multiple ? [...selection.waiting] : [];
    selection.replace(chosen, [...chosen.map(({ value }) => value), ...waiting]);
    if (!isSame) this[commitEdit]();
  }

  /** @internal Selects an option. With `multiple` it toggles it, and without it closes the list. */
  protected [pickChoice](choice: Choice): void {
    const chosen = this[selectedChoices];
    const others = this.multiple ? chosen.filter((each) => each !== choice) : [];
    const deselects = this.multiple && others.length < chosen.length;
    if (!this.multiple) this.close();
    this[editSelection](deselects ? others : [...others, choice]);
  }

  /** @internal */
  protected [clearSelection](): void {
    const kept = this.multiple
      ? this[selectedChoices].filter(({ isDisabled }) => isDisabled)
      : this[choices].all.filter(({ value }) => !value).slice(0, 1);
    this[editSelection](kept, []);
  }

  protected override reset(): void {
    this.#choices.reset();
  }

  protected override restore(value: string | string[]): void {
    this.value = value;
  }

  protected override performUpdate(): void {
    this.#deferredRender.flush();
    super.performUpdate();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    this.#deferredRender.flush();
    return super.getUpdateComplete();
  }

  protected override controlRendered(control: HTMLElement): void {
    this.#wasMissing = this.isMissing;
    if (!this[hasOpened]) return;
    const row = this[listbox].rendered(this.shadowPart('listbox'));
    control.ariaActiveDescendantElement = (this.open ? row : null) ?? null;
  }

  #optionsChanged(touchesSelection: boolean): void {
    if (!this.hasUpdated) return;
    const { size } = this[choices];
    const mayFlip = this.isMissing !== this.#wasMissing || (touchesSelection && !!this.validator);
    if (mayFlip) this.changed();
    else if (touchesSelection) this.#deferredRender.request(size);
    else this.#deferredRender.schedule(size);
  }
}
