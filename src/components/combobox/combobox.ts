import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { attribute } from '../../core/attribute.js';
import { checkFunction } from '../../core/check-function.js';
import { defaultAction } from '../../core/events.js';
import { CHEVRON, icon } from '../../core/icons.js';
import * as strings from '../../core/strings.js';
import { clearButton, isOnButton, keepFocus } from '../../form/box-button.js';
import { Echo } from '../../form/echo.js';
import { toStrings, type Values } from '../../form/entries.js';
import { insertStandIn, submitOnEnter } from '../../form/implicit-submission.js';
import { withFault, type Judge } from '../../form/judge.js';
import { keepFromLabel } from '../../form/label-click.js';
import { renderLabel } from '../../form/own-label.js';
import { unseen } from '../../theme/unseen.styles.js';
import type { Choice } from '../option/choice.js';
import { renderChip } from '../select/chips.js';
import { ListField } from '../select/list-field.js';
import { styles } from './combobox.styles.js';
import { comboboxKeys } from './keys.js';
import { MatchList, type OptionRenderer } from './match-list.js';
import { OpenListControl } from './open-list-control.js';
import { named, type OptionFilter } from './search.js';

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
 */
export class SashCombobox extends OpenListControl {
  static override tagName = 'sash-combobox';
  static override styles: CSSResultGroup = [ListField.styles, unseen, styles];

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  /** @internal */
  protected override readonly list: MatchList = new MatchList({
    choices: this.choices,
    selection: this.selection,
    pick: (choice) => {
      this.pick(choice);
    },
    refresh: () => {
      this.refresh();
    },
    opened: () => {
      this.#search();
    },
  });

  readonly #handleKey = comboboxKeys(this, this.list, {
    pick: (choice) => {
      this.pick(choice);
    },
    accept: () => this.#accept(),
    erase: () => {
      const last = this.chosen.findLast(({ isDisabled }) => !isDisabled);
      if (this.multiple && last && !this.#typed) this.#removeChip(last);
    },
  });

  readonly #echo = new Echo();
  #filter: OptionFilter | null = null;
  #renderOption: OptionRenderer | null = null;
  /** The user's text, for as long as it stands in place of a label. */
  #typed: string | undefined;
  /** Whether the user has finished with a text that is no option. */
  #unmatched = false;
  /** The value before the user began to type free text, which has had no `change` yet. */
  #before: string | undefined;

  /** `text` if it takes one free text, and else `select-one` or `select-multiple`. */
  get type(): 'text' | 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : this.freeText ? 'text' : 'select-one';
  }

  /** The selected option's value, or with `multiple` an array in the order of choosing. */
  override get value(): string | string[] {
    return super.value;
  }

  override set value(value: Values) {
    // A framework writes back the value that it knows. That must not wipe out a search.
    const isEcho = String(toStrings(value)) === String(super.value);
    if (!isEcho || (this.#unmatched && !this.#echo.isDue)) this.#forgetText();
    super.value = value;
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

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  protected override get judge(): Judge {
    const message = strings.chooseFromList;
    return withFault(super.judge, this.#unmatched ? { flag: 'badInput', message } : undefined);
  }

  protected override get descriptions(): Element[] {
    return [...(this.multiple ? [this.shadowPart('chosen')] : []), ...super.descriptions];
  }

  get #query(): string {
    return this.#typed?.trim() ?? '';
  }

  get #isEditable(): boolean {
    return !this.isDisabled && !this.readOnly;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.list.reveal();
  }

  /** @internal Typing is an `input` only where the text is the value. */
  override intercept(event: Event): void {
    const { control } = this;
    if (event.type !== 'input' || event.composedPath()[0] !== control) {
      super.intercept(event);
      return;
    }
    this.#typed = control.value;
    this.#unmatched = false;
    if (this.type === 'text') {
      this.#before ??= this.value as string;
      this.selection.replace([], [this.#query]);
    } else event.stopImmediatePropagation();
    this.list.active = undefined;
    this.edited();
    // Autofill comes without focus.
    if (!this.#hasFocus()) queueMicrotask(this.#finish);
    else if (this.open) this.#search();
    else this.open = true;
  }

  /** @internal */
  override standIn(): void {
    insertStandIn(this).disabled = true;
  }

  protected override reset(): void {
    this.#forgetText();
    this.dropAnswer();
    super.reset();
  }

  protected override emitChange(): void {
    const before = this.#before;
    this.#before = undefined;
    if (before !== this.value) super.emitChange();
  }

  /** @internal */
  protected override pick(choice: Choice): void {
    const hadQuery = !!this.#query;
    this.#settle(() => {
      super.pick(choice);
    });
    if (this.open && hadQuery) this.#search(choice);
  }

  /** @internal With one option left, Enter takes it. Free text is never replaced unasked. */
  protected override suggest(): void {
    this.refresh();
    const { reachable } = this.list;
    const isCertain = reachable.length === 1 && !this.freeText && this.runner.state === 'idle';
    const current = this.multiple ? undefined : this.chosen[0];
    this.list.restart(this.#query ? (isCertain ? reachable[0] : undefined) : current);
  }

  protected override controlRendered(input: HTMLInputElement): void {
    const [first] = this.multiple ? [] : this.chosen;
    // A script has selected an option.
    if (first && this.#unmatched) this.#forgetText();
    const text = this.#typed ?? first?.label ?? '';
    if (input.value !== text) input.value = text;
    this.toggleState('loading', this.runner.state === 'loading');
    super.controlRendered(input);
  }

  protected override render(): TemplateResult {
    const { chosen, multiple, list, runner } = this;
    const chips = multiple ? chosen : [];
    const expanded = this.open && this.used;
    const canClear = this.clearable && (this.#typed ?? chosen.some(({ value }) => value));
    if (!expanded) runner.cancel();
    const view = {
      query: this.#query,
      filter: this.#filter,
      renderOption: this.#renderOption,
      isAnswer: this.showsAnswer,
      state: runner.state,
    };
    list.follow(expanded ? view : undefined);
    return html`
      ${renderLabel(this.label, this.hasOwnLabel)}
      <div id="box" part="box" @mousedown=${this.#onPress} @click=${this.#onClick}>
        <slot name="start"></slot>
        <div id="content">
          ${chips.map((choice) => renderChip(choice, !this.#isEditable, this.#removeChip))}
          <input
            id="control"
            part="input"
            role="combobox"
            name=${this.name || nothing}
            autocomplete=${this.autocomplete || 'off'}
            autocapitalize="off"
            spellcheck="false"
            placeholder=${(!chips.length && this.placeholder) || nothing}
            aria-autocomplete="list"
            aria-expanded=${expanded}
            aria-controls=${this.used ? 'listbox' : nothing}
            aria-required=${this.required}
            aria-invalid=${this.showsError}
            ?readonly=${this.readOnly}
            ?disabled=${this.isDisabled}
            @keydown=${this.#onKeyDown}
            @keypress=${this.#onKeyPress}
            @blur=${this.#onBlur}
          />
        </div>
        <i class="spinner" ?hidden=${runner.state !== 'loading'}></i>
        ${canClear && this.#isEditable ? clearButton(this.#clear) : nothing}
        <button
          part="expand-button"
          class="icon"
          tabindex="-1"
          aria-label=${strings.showOptions}
          aria-expanded=${expanded}
          ?disabled=${!this.#isEditable}
          @click=${this.#toggle}
        >
          <slot name="expand-icon">${icon(CHEVRON)}</slot>
        </button>
      </div>
      ${this.used ? list.render(multiple) : nothing} ${this.#renderJudge()}
      <span id="chosen" hidden>${chips.map(({ label }) => label).join(', ')}</span>
      <div role="status" class="spoken">${list.status}</div>
      ${this.renderMessages()}
    `;
  }

  /** It words the message for a missing value. */
  #renderJudge(): TemplateResult {
    const { isMissing, isDisabled } = this;
    return this.type === 'text'
      ? html`<input id="judge" hidden ?required=${isMissing} ?disabled=${isDisabled} />`
      : html`<select id="judge" hidden ?required=${isMissing} ?disabled=${isDisabled}></select>`;
  }

  #hasFocus(): boolean {
    return this.shadowRoot?.activeElement === this.control;
  }

  #forgetText(): void {
    this.#typed = this.#before = undefined;
    this.#unmatched = false;
  }

  #search(stayOn?: Choice): void {
    const { source } = this;
    const delay = this.#typed === undefined ? 0 : this.debounce;
    if (source) this.runner.ask(source, this.#query, delay);
    if (stayOn) this.list.moveTo(stayOn, false);
    else this.suggest();
  }

  /** Ends the typing with a change to the selection. */
  #settle(change: () => void): void {
    this.#typed = undefined;
    this.#unmatched = false;
    change();
    if (!this.open) this.dropAnswer();
    this.refresh();
    if (this.#before !== undefined) this.emitChange();
  }

  /** The option that the text stands for. One that is selected need not be in the list. */
  #meant(): Choice | undefined {
    const text = this.#query;
    const selected = this.freeText ? undefined : this.chosen.find(({ label }) => label === text);
    const { offered } = this.list;
    const listed = selected ?? named(offered, text);
    if (listed ?? !this.freeText) return listed;
    return offered.find(({ value }) => value === text) ?? this.unlisted(text);
  }

  /** The user is done with the text. What is no option stays in the field, and makes it invalid. */
  #commit(): void {
    if (this.#typed === undefined || this.#unmatched) return;
    const choice = this.#query ? this.#meant() : undefined;
    const kept = this.multiple ? this.chosen : [];
    const isNew = choice && !kept.some(({ value }) => value === choice.value);
    const edit = (): void => {
      this.edit(isNew ? [...kept, choice] : kept);
    };
    if (choice ?? !this.#query) this.#settle(edit);
    else {
      this.#unmatched = true;
      this.#echo.expect();
      edit();
      this.refresh();
    }
  }

  readonly #finish = (): void => {
    this.close();
    this.#commit();
    this.dropAnswer();
    this.refresh();
  };

  /** Enter submits the form, unless it has been used for the list or for a chip. */
  #accept(): boolean {
    const { open, multiple, freeText, list } = this;
    if (open && !freeText && this.#query && !this.#meant()) {
      const isLoading = this.runner.state === 'loading';
      if (!isLoading) list.moveTo(list.reachable[0]);
      if (isLoading || list.active) return true;
    }
    const isUsed = (open && !freeText) || (multiple && !!this.#query);
    this.#finish();
    return isUsed;
  }

  readonly #removeChip = (choice: Choice): void => {
    this.edit(this.chosen.filter((each) => each !== choice));
  };

  readonly #clear = (): void => {
    this.#settle(() => {
      this.clear();
    });
    if (this.open) this.#search();
  };

  #toggle(): void {
    if (this.open) this.close();
    else this.show();
  }

  /** Focus goes to the text, whichever part of the box is pressed. */
  #onPress(event: Event): void {
    if (event.target === this.control) return;
    keepFocus(event);
    this.focus({ preventScroll: true });
  }

  #onClick(event: Event): void {
    const { control } = this;
    if (event.target !== control) keepFromLabel(event);
    if (this.open || isOnButton(event) || !this.#isEditable) return;
    // So that typing replaces the label of the selected option.
    const isCaret = control.selectionStart === control.selectionEnd;
    if (isCaret && this.#typed === undefined && !this.freeText) control.select();
    this.show();
  }

  /** The field keeps its focus while the user is in another window, and they may come back to it. */
  #onBlur(): void {
    if (this.#hasFocus()) this.close();
    else this.#finish();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (this.readOnly) return;
    defaultAction(event, () => {
      if (this.#handleKey(event)) event.preventDefault();
    });
  }

  #onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(event, this);
  }
}
