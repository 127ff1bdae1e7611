import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Waiter } from '../../collection/source.js';
import { Announcer } from '../../dom/announcer.js';
import { setAttribute } from '../../dom/attributes.js';
import { defaultAction } from '../../dom/events.js';
import { attribute } from '../../element/attribute.js';
import { checkFunction } from '../../element/check-function.js';
import { html } from '../../element/html.js';
import { builtIn, readAttribute } from '../../element/internal.js';
import type { ElementClass } from '../../element/register.js';
import { announceFill } from '../../form/fill-watcher.js';
import { hydrate, typedSearch } from '../../form/hydration.js';
import { blockImplicitSubmission } from '../../form/implicit-submission.js';
import {
  autofill,
  describingParts,
  finishTyping,
  hasOwnLabel,
  hasUnsettledText,
  intercept,
  messageOf,
  standIn,
} from '../../form/internal.js';
import { withFault, type Fault, type Judge } from '../../form/judge.js';
import { renderLabel } from '../../form/labels.js';
import { cause } from '../../form/validation.js';
import { toStrings, type Values } from '../../form/values.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import type { Choice } from '../../listbox/choice.js';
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
} from '../../listbox/internal.js';
import { ListControl } from '../../listbox/list-control.js';
import { SashOptionGroup } from '../option-group/option-group.js';
import { SashOption } from '../option/option.js';
import { renderBox, type BoxActions } from './box.js';
import { styles } from './combobox.styles.js';
import { Draft } from './draft.js';
import { comboboxKeys } from './keys.js';
import type { OptionRenderer } from './match-list.js';
import type { OptionFilter } from './search.js';
import { Suggestions, type OptionSource } from './suggestions.js';
import { Typing } from './typing.js';

const KEYBOARD_HINTS = ['inputmode', 'enterkeyhint'];

/**
 * A text field that narrows a list of options as the user types.
 *
 * @tag sash-combobox
 * @slot loading - What the list says while it waits for `source`.
 * @slot failed - What the list says when `source` has failed.
 * @csspart input - The native input.
 * @csspart expand-button - The button that opens the list.
 * @csspart status - The line that the list shows in place of options.
 * @cssstate loading - It is waiting for `source`.
 * @key Down, Up - Opens it, and then moves by one. It goes round at the ends.
 * @key Alt+Down, Alt+Up - Opens it, and closes it.
 * @key Page Down, Page Up - Moves by ten.
 * @key Left, Right, Home, End - Moves the caret, and leaves the active option.
 * @key Enter - Selects the active option, or toggles its chip. While it is closed, it submits the form or makes a chip of the text.
 * @key Tab - Leaves. Without `multiple`, it selects what the keys moved to.
 * @key Escape - Closes it, and keeps the text.
 * @key Backspace - With no text, removes the last chip.
 */
export class SashCombobox extends ListControl<SashOption> {
  static override tagName = 'sash-combobox';
  /** @internal */
  static override [builtIn] = true;
  static override dependencies: readonly ElementClass[] = [SashOption, SashOptionGroup];
  static override styles: CSSResultGroup = [ListControl.styles, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...KEYBOARD_HINTS];
  }

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  /** Whether text that is no option's label becomes a value. */
  @attribute(false) freeText!: boolean;

  /** Milliseconds that typing must rest before `source` is asked. */
  @attribute(200) debounce!: number;

  readonly #suggestions = new Suggestions({
    element: this,
    choices: this[choices],
    query: () => this.#draft.query,
    pick: (choice) => {
      this[pickChoice](choice);
    },
    refresh: () => {
      this.refresh();
    },
    opened: () => {
      this.#search();
    },
  });

  /** @internal */
  protected override readonly [listbox] = this.#suggestions.list;

  readonly #runner = this.#suggestions.runner;
  readonly #announcer = new Announcer({ role: 'status' });
  readonly #draft = new Draft();

  readonly #typing = new Typing({
    element: this,
    draft: this.#draft,
    suggestions: this.#suggestions,
    isDisabled: () => this.isDisabled,
    edit: (chosen) => {
      this[editSelection](chosen);
    },
    refresh: () => {
      this.refresh();
    },
    emitChange: () => {
      this.emitChange();
    },
  });

  readonly #handleKey = comboboxKeys(this, this[listbox], {
    pick: (choice) => {
      this[pickChoice](choice);
    },
    accept: () => this.#typing.accept(),
    erase: () => {
      const last = this[selectedChoices].findLast(({ isDisabled }) => !isDisabled);
      if (this.multiple && last && !this.#draft.text) this.#actions.removeChip(last);
    },
  });

  readonly #actions: BoxActions = {
    removeChip: (choice) => {
      this[editSelection](this[selectedChoices].filter(({ value }) => value !== choice.value));
    },
    clear: () => {
      this.#typing.settle(() => {
        this[clearSelection]();
      });
      if (this.open) this.#search();
    },
    keyDown: (event) => {
      // Keys in a slotted element are its own.
      if (this.readOnly || event.target !== this.control) return;
      defaultAction(event, () => {
        if (this.#handleKey(event)) event.preventDefault();
      });
    },
    keyPress: (event) => {
      this.#typing.keyPress(event);
    },
    // A password manager's fill is a whole edit. The browser's own `change` comes with Enter or blur.
    change: (event) => {
      if (!event.isTrusted && this.#draft.text !== undefined) this.#typing.finish();
    },
    // The field keeps its focus while the user is in another window, and they may come back to it.
    blur: () => {
      if (this.#hasFocus()) this.close();
      else this.#typing.finish();
    },
  };

  constructor() {
    super();
    hydrate(this, typedSearch);
    this.addEventListener('invalid', () => (this.#draft.isReported ||= cause !== 'check'), true);
  }

  /** `text` if it takes one free text, and else `select-one` or `select-multiple`. */
  get type(): 'text' | 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : this.freeText ? 'text' : 'select-one';
  }

  /** Finds the options for what is typed: `(query, signal) => options`, or a promise of them. */
  get source(): OptionSource | null {
    return this.#suggestions.source;
  }

  // A framework may pass a new function on each render, so only a first one is asked at once.
  set source(source: OptionSource | null | undefined) {
    const isFirst = !this.source;
    this.#suggestions.source = checkFunction(this, 'source', source);
    if (!source) this.#runner.reset();
    else if (isFirst && this.#isExpanded) this.#search();
    this.changed();
  }

  /** Tells whether an option matches: `(option, query) => boolean`. */
  get filter(): OptionFilter | null {
    return this.#suggestions.filter;
  }

  set filter(filter: OptionFilter | null | undefined) {
    this.#suggestions.filter = checkFunction(this, 'filter', filter);
    this.changed();
  }

  /** Makes a row from an item of `options` or `source`: `(option, query) => text, node or template`. */
  get renderOption(): OptionRenderer | null {
    return this.#suggestions.renderOption;
  }

  set renderOption(renderOption: OptionRenderer | null | undefined) {
    this.#suggestions.renderOption = checkFunction(this, 'renderOption', renderOption);
    this.changed();
  }

  /** The selected option's value, or with `multiple` an array in the order of choosing. */
  override get value(): string | string[] {
    return super.value;
  }

  override set value(value: Values) {
    const keepsText = this.#draft.outlasts(String(toStrings(value)), String(super.value));
    const { isAwaited } = this.#runner;
    if (!keepsText || (isAwaited && value == null)) {
      this.#draft.forget();
      if (isAwaited) this.#runner.cancel();
    }
    super.value = value ?? [];
  }

  /** What is wrong with it. */
  override get validationMessage(): string {
    return super.validationMessage && this.judge.validationMessage;
  }

  /** @internal Whether it holds typed text that its value does not show. */
  get [hasUnsettledText](): boolean {
    return !!this.#fault;
  }

  /** @internal */
  protected override get [mayBeBlank](): boolean {
    return true;
  }

  /** @internal A script may refill the options for each query. */
  protected override get [keepsValues](): boolean {
    return true;
  }

  /** @internal */
  protected override get [selectedChoices](): Choice[] {
    return this.#suggestions.chosen;
  }

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  protected override get judge(): Judge {
    return withFault(super.judge, this.#fault);
  }

  /** @internal */
  protected override get [describingParts](): Element[] {
    return [...(this.multiple ? [this.shadowPart('chosen')] : []), ...super[describingParts]];
  }

  get #isExpanded(): boolean {
    return this.open && this[hasOpened];
  }

  /** Text that the value does not stand for, or not yet. */
  get #fault(): Fault | undefined {
    const { text, isUnmatched } = this.#draft;
    if (text === undefined || this.type === 'text') return undefined;
    const label = (!this.multiple && this[selectedChoices][0]?.label.trim()) || '';
    if (!isUnmatched && this.#draft.query === label) return undefined;
    const advice = localize(this, this.freeText ? strings.addText : strings.chooseFromList);
    return {
      flag: 'badInput',
      message: this.#runner.isAwaited ? localize(this, strings.checking) : advice,
    };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runner.cancel();
    this[listbox].reveal();
  }

  /** @internal Ends the typing, as leaving does. Returns whether that has to wait for `source`. */
  [finishTyping](waiter: Waiter): boolean {
    if (this.#draft.text !== undefined) this.#typing.finish();
    if (this.#runner.isAwaited) this.#runner.wait(waiter);
    return this.#runner.isAwaited;
  }

  /** @internal Typing is an `input` only where the text is the value. */
  override [intercept](event: Event): void {
    const { control } = this;
    if (event.type !== 'input' || event.composedPath()[0] !== control) {
      super[intercept](event);
      return;
    }
    this.#runner.cancel();
    this.#draft.write(control.value);
    if (this.type === 'text') {
      this.#draft.valueBefore ??= this.value as string;
      this[choices].selection.replace([], [this.#draft.query]);
    } else event.stopImmediatePropagation();
    // Autofill comes without focus.
    if (!this.#hasFocus()) queueMicrotask(this.#typing.finish);
    else if (this.open) this.#search();
    else this.open = true;
    this.edited();
  }

  /** @internal */
  override [standIn](): void {
    blockImplicitSubmission(this);
  }

  /** @internal A search that is under way is not valid, but no mistake either. */
  protected override [messageOf](judge: Judge): string {
    const { isUnmatched, isReported } = this.#draft;
    const isQuiet = this.#fault && !isUnmatched && !isReported && !judge.validity.customError;
    return isQuiet ? '' : super[messageOf](judge);
  }

  /** @internal What names no option is taken as if it were typed. */
  protected override [autofill](given: string | File): void {
    if (typeof given !== 'string') return;
    const choice = this[choices].find(given);
    if (choice) {
      this.#typing.settle(() => {
        this[editSelection]([choice], []);
      });
    } else {
      this.control.value = given;
      announceFill(this.control);
    }
  }

  protected override reset(): void {
    this.#draft.forget();
    this.#runner.reset();
    super.reset();
    if (this.#isExpanded) this.#search();
  }

  protected override emitChange(): void {
    const before = this.#draft.valueBefore;
    this.#draft.valueBefore = undefined;
    if (before === this.value) return;
    this.#draft.writeBack.announce(String(this.value));
    super.emitChange();
  }

  /** @internal Values without an option are among `chosen` here, so none is left waiting. */
  protected override [editSelection](chosen: Choice[], waiting?: string[]): void {
    super[editSelection](chosen, this.#suggestions.takesAnyValue ? [] : waiting);
  }

  /** @internal */
  protected override [pickChoice](choice: Choice): void {
    if (this.readOnly) return;
    const hadQuery = !!this.#draft.query;
    // While the text still stands, or `validator` would be asked about the value that is given up.
    if (!this.multiple) this.close();
    this.#typing.settle(() => {
      super[pickChoice](this.#suggestions.selectableFor(choice));
    });
    if (this.open && hadQuery) this.#search(choice);
  }

  protected override controlRendered(input: HTMLInputElement): void {
    for (const name of KEYBOARD_HINTS) setAttribute(input, name, this[readAttribute](name));
    const [first] = this.multiple ? [] : this[selectedChoices];
    // A script has selected an option.
    if (first && this.#draft.isUnmatched) this.#draft.forget();
    const text = this.#draft.text ?? first?.label ?? '';
    if (input.value !== text) input.value = text;
    super.controlRendered(input);
  }

  protected override render(): TemplateResult {
    const { isDisabled, isMissing } = this;
    const chosen = this[selectedChoices];
    const chips = this.multiple ? chosen : [];
    this.#suggestions.follow(this.#isExpanded, isDisabled);
    const isLoading = this.#runner.state === 'loading';
    this.toggleState('loading', isLoading);
    const list = this[hasOpened] ? this[listbox].render(this.multiple) : undefined;
    const state = {
      chips,
      isDisabled,
      hasList: this[hasOpened],
      isExpanded: this.#isExpanded,
      isInvalid: this.showsError,
      isLoading,
      hasValue: chosen.some(({ value }) => value),
      typed: this.#draft.text,
    };
    // It words the message for a missing value.
    const judge =
      this.type === 'text'
        ? html`<input
            id="judge"
            hidden
            ?required=${isMissing}
            ?readonly=${this.readOnly}
            ?disabled=${isDisabled}
          />`
        : html`<select id="judge" hidden ?required=${isMissing} ?disabled=${isDisabled}></select>`;
    return html`
      ${renderLabel(this.label, this[hasOwnLabel])} ${renderBox(this, state, this.#actions)} ${list}
      ${judge}
      <span id="chosen" hidden>${chips.map(({ label }) => label).join(', ')}</span>
      ${this.#announcer.render(this[listbox].status)} ${this.renderMessages()}
    `;
  }

  /** Debounces typing only: opening the list asks at once. */
  #search(stayOn?: Choice): void {
    this.#suggestions.search(this.#draft.text === undefined ? 0 : this.debounce, stayOn);
  }

  #hasFocus(): boolean {
    return this.shadowRoot?.activeElement === this.control;
  }
}
