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
  showMessages,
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
import { renderBox, type BoxActions, type BoxState } from './box.js';
import { styles } from './combobox.styles.js';
import { Draft } from './draft.js';
import { isEntry } from './entries.js';
import { adviceOn, describeEntries } from './entry-chip.js';
import { comboboxKeys } from './keys.js';
import type { OptionRenderer } from './match-list.js';
import type { OptionFilter } from './search.js';
import { Suggestions, type OptionRunner, type OptionSource } from './suggestions.js';
import { Typing } from './typing.js';

const KEYBOARD_HINTS = ['inputmode', 'enterkeyhint'];

/** The same for values that select the same options, in whatever order. */
const keyOf = (values: Values): string =>
  JSON.stringify([...new Set(toStrings(values))].filter(Boolean).sort());

/**
 * A text field that narrows a list of options as the user types.
 *
 * @tag sash-combobox
 * @slot loading - What the list says while it waits for `source`.
 * @slot failed - What the list says when `source` has failed.
 * @csspart input - The native input.
 * @csspart expand-button - The button that opens the list.
 * @csspart status - The line that the list shows in place of options.
 * @csspart pending-chip - The chip of an entry that waits for `source`. It is a `chip` too.
 * @csspart refused-chip - The chip of an entry that has not become a value. It is a `chip` too.
 * @cssstate loading - It is waiting for `source`.
 * @key Down, Up - Opens it, and then moves by one. It goes round at the ends.
 * @key Alt+Down, Alt+Up - Opens it, and closes it.
 * @key Page Down, Page Up - Moves by ten.
 * @key Left, Right, Home, End - Moves the caret, and leaves the active option.
 * @key Enter - Selects the active option, or toggles its chip. While it is closed, it submits the form or makes a chip of the text.
 * @key Tab - Leaves. Without `multiple`, it selects what the keys moved to.
 * @key Escape - Closes it, and keeps the text.
 * @key Backspace - With no text, removes the last chip, or puts a refused one back in the field.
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

  readonly #announcer = new Announcer({ role: 'status' });
  readonly #draft = new Draft();
  /** The values that it has reported while entries wait. A framework may write each back late. */
  readonly #reported = new Set<string>();

  readonly #typing = new Typing({
    element: this,
    draft: this.#draft,
    suggestions: this.#suggestions,
    isLocked: () => this.#isLocked,
    hasFocus: () => this.#hasFocus(),
    edit: (chosen) => {
      this[editSelection](chosen);
    },
    refresh: () => {
      this.refresh();
    },
    showMessages: () => {
      this[showMessages]();
    },
    emitChange: () => {
      this.emitChange();
    },
  });

  readonly #entries = this.#typing.entries;

  readonly #handleKey = comboboxKeys(this, this[listbox], {
    pick: (choice) => {
      this[pickChoice](choice);
    },
    accept: () => this.#typing.accept(),
    erase: () => {
      const last = this.#chips.findLast((chip) => isEntry(chip) || !chip.isDisabled);
      if (!last || this.#draft.text) return false;
      if (!isEntry(last)) this.#actions.removeChip(last);
      else if (last.refusal) this.#actions.editEntry(last);
      else this.#actions.removeEntry(last);
      // Or it would go on to delete from the text that has come back.
      return isEntry(last);
    },
  });

  readonly #actions: BoxActions = {
    removeChip: (choice) => {
      this.#typing.interrupt();
      this[editSelection](this[selectedChoices].filter(({ value }) => value !== choice.value));
    },
    removeEntry: (entry) => {
      this.#typing.interrupt();
      this.#entries.discard([entry]);
      this.refresh();
    },
    editEntry: (entry) => {
      this.#typing.interrupt();
      this.#typing.reopen(entry);
    },
    clear: () => {
      this.#typing.interrupt();
      this.#entries.discard();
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
    this.addEventListener(
      'invalid',
      (event) => {
        this.#onInvalid(event);
      },
      true,
    );
  }

  /** `text` if it takes one free text, and else `select-one` or `select-multiple`. */
  get type(): 'text' | 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : this.freeText ? 'text' : 'select-one';
  }

  /** Finds the options for what is typed: `(query, signal) => options`, or a promise of them. */
  get source(): OptionSource | null {
    return this.#suggestions.source;
  }

  set source(given: OptionSource | null | undefined) {
    const former = this.source;
    const source = checkFunction(this, 'source', given);
    this.#suggestions.source = source;
    if (!source) {
      this.#runner.reset();
      if (this.#entries.isAwaited) this.#typing.interrupt();
      this.#entries.refuseWaiting();
    } else if (!former) {
      if (this.#isExpanded) this.#search();
    } else if (source !== former) {
      const isSameCode = String(source) === String(former);
      const runners = [this.#runner, ...this.#entries.waiting.map(({ runner }) => runner)];
      for (const runner of runners) runner.sourceReplaced({ isSameCode });
      for (const { runner } of this.#entries.refused) runner.reset();
    }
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
    const isWriteBack = this.#draft.writeBack.isWriteBack(String(toStrings(value)), false);
    const { query } = this.#draft;
    if (!this.#holds(value) || (value == null && this.#typing.isWaiting)) this.#discardTyping();
    else if (keyOf(value) === keyOf([]) && !isWriteBack) this.#discardRefused();
    super.value = value ?? [];
    if (this.#isExpanded && query !== this.#draft.query) this.#search();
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

  get #runner(): OptionRunner {
    return this.#suggestions.runner;
  }

  get #chips(): BoxState['chips'] {
    return this.multiple ? this.#entries.among(this[selectedChoices]) : [];
  }

  get #isLocked(): boolean {
    return this.isDisabled || this.readOnly || !this.isConnected;
  }

  get #isExpanded(): boolean {
    return this.open && this[hasOpened];
  }

  /** Text that the value does not stand for, or not yet. */
  get #fault(): Fault | undefined {
    const { refused, waiting } = this.#entries;
    const message =
      describeEntries(this, refused) || this.#adviceOnText || describeEntries(this, waiting);
    return message ? { flag: 'badInput', message } : undefined;
  }

  get #adviceOnText(): string {
    const { text, query, isUnmatched, failure } = this.#draft;
    if (text === undefined || this.type === 'text') return '';
    const label = (!this.multiple && this[selectedChoices][0]?.label.trim()) || '';
    if (!isUnmatched && query === label) return '';
    if (this.#runner.isAwaited) return localize(this, strings.checking);
    if (this.freeText) return localize(this, strings.addText);
    return adviceOn(this, failure ?? this.#suggestions.failure ?? 'unmatched');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#entries.all.length) this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runner.cancel();
    this.#typing.follow();
    this[listbox].reveal();
  }

  /** @internal Ends the typing, as leaving does. Returns whether that has to wait for `source`. */
  [finishTyping](waiter: Waiter): boolean {
    this.#typing.retry();
    if (this.#draft.text !== undefined) this.#typing.finish();
    else if (this.#entries.all.length) this.refresh();
    if (this.#typing.isWaiting) this.#typing.hold(waiter);
    return this.#typing.isWaiting;
  }

  /** @internal Typing is an `input` only where the text is the value. */
  override [intercept](event: Event): void {
    const { control } = this;
    if (event.type !== 'input' || event.composedPath()[0] !== control) {
      super[intercept](event);
      return;
    }
    this.#typing.write(control.value, { isComposing: (event as InputEvent).isComposing });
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
    const isRefused = isUnmatched || !!this.#entries.refused.length;
    const isQuiet = this.#fault && !isRefused && !isReported && !judge.validity.customError;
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
    this.#discardTyping();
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
    if (this.#entries.all.length) this.#reported.add(keyOf(chosen.map(({ value }) => value)));
    super[editSelection](chosen, this.#suggestions.takesAnyValue ? [] : waiting);
  }

  /** @internal */
  protected override [pickChoice](choice: Choice): void {
    if (this.readOnly) return;
    this.#typing.interrupt();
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
    this.#typing.follow();
    this.#suggestions.follow(this.#isExpanded, this.#isLocked);
    const { all: entries, waiting } = this.#entries;
    if (!entries.length) this.#reported.clear();
    const isLoading = this.#runner.state === 'loading' || this.#entries.isAwaited;
    const labels = this.multiple ? chosen.map(({ label }) => label) : [];
    const pending = describeEntries(this, waiting);
    this.toggleState('loading', isLoading);
    const list = this[hasOpened] ? this[listbox].render(this.multiple) : undefined;
    const state = {
      chips: this.#chips,
      isDisabled,
      hasList: this[hasOpened],
      isExpanded: this.#isExpanded,
      isInvalid: this.showsError,
      isLoading,
      hasValue: !!entries.length || chosen.some(({ value }) => value),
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
      <span id="chosen" hidden>${[...labels, pending].filter(Boolean).join(', ')}</span>
      ${this.#announcer.render(this[listbox].status || pending)} ${this.renderMessages()}
    `;
  }

  /** A framework writes back the value that it knows, which must not wipe out what is typed. */
  #holds(value: Values): boolean {
    const key = keyOf(value);
    const { waiting } = this[choices].selection;
    const held = toStrings(super.value);
    return key === keyOf(held) || key === keyOf([...held, ...waiting]) || this.#reported.has(key);
  }

  #discardTyping(): void {
    this.#typing.interrupt();
    this.#draft.forget();
    this.#entries.discard();
    if (this.#runner.isAwaited) this.#runner.cancel();
  }

  /** An empty value is how a script clears text that is no option. A search or an entry goes on. */
  #discardRefused(): void {
    if (this.#draft.isUnmatched) this.#draft.forget();
    if (!this.#hasFocus()) this.#entries.discard(this.#entries.refused);
  }

  /** A native form cannot wait, but its submit is still the user's way to try again. */
  #onInvalid({ isTrusted }: Event): void {
    if (cause === 'check') return;
    // `sash-form` fires one of its own to show the outcome of a wait.
    if (isTrusted && this.#typing.retry()) this.#typing.finish();
    this.#draft.isReported = true;
  }

  /** Debounces typing only: opening the list asks at once. */
  #search(stayOn?: Choice): void {
    this.#suggestions.search(this.#draft.text === undefined ? 0 : this.debounce, stayOn);
  }

  #hasFocus(): boolean {
    return this.shadowRoot?.activeElement === this.control;
  }
}
