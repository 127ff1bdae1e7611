import { nothing, type TemplateResult } from 'lit';
import { Typeahead } from '../../collection/typeahead.js';
import { defaultAction } from '../../dom/events.js';
import { isFromNestedWidget } from '../../dom/nested-fields.js';
import { html } from '../../element/html.js';
import { CHEVRON, icon } from '../../element/icons.js';
import { builtIn } from '../../element/internal.js';
import type { ElementClass } from '../../element/register.js';
import { renderOnSlotChange } from '../../element/slots.js';
import { clearButton, isOnButton } from '../../form/box-button.js';
import { hasOwnLabel, intercept, nativeFields } from '../../form/internal.js';
import { keepFromLabel } from '../../form/labels.js';
import { READ_ONLY, dropReadOnly } from '../../form/no-read-only.js';
import { renderChip } from '../../listbox/chips.js';
import type { Choice } from '../../listbox/choice.js';
import {
  choices,
  clearSelection,
  editSelection,
  hasOpened,
  listbox,
  pickChoice,
  selectedChoices,
} from '../../listbox/internal.js';
import { ListControl } from '../../listbox/list-control.js';
import { Listbox } from '../../listbox/listbox.js';
import { SashOptionGroup } from '../option-group/option-group.js';
import { SashOption } from '../option/option.js';
import { selectKeys } from './keys.js';

/**
 * Chooses one of its options, or with `multiple` several, from a list that drops down.
 *
 * @tag sash-select
 * @csspart value - The selected option's label, or the placeholder.
 * @key Down, Up - Opens it, and then moves by one.
 * @key Home, End - Moves to the first or the last option.
 * @key Page Down, Page Up - Opens it, and then moves by ten.
 * @key Enter, Space - Opens it, and then selects. With `multiple`, they toggle.
 * @key Letters - Selects a match, or moves to it while it is open or `multiple`.
 * @key Tab - Selects what the keys moved to, and leaves.
 * @key Escape - Closes it.
 * @key Backspace, Delete - Removes the last chip, or if `clearable` the value.
 */
export class SashSelect extends ListControl<SashOption> {
  static override tagName = 'sash-select';
  /** @internal */
  static override [builtIn] = true;
  static override dependencies: readonly ElementClass[] = [SashOption, SashOptionGroup];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, READ_ONLY];
  }

  readonly #pick = (choice: Choice): void => {
    this[pickChoice](choice);
  };

  /** @internal */
  protected override readonly [listbox] = new Listbox({
    element: this,
    choices: this[choices],
    isTicked: (choice) => this[choices].isSelected(choice),
    pick: this.#pick,
    refresh: () => {
      this.refresh();
    },
  });

  readonly #typeahead = new Typeahead();

  readonly #handleKey = selectKeys(this, this[listbox], this.#typeahead, {
    current: () => this[selectedChoices][0],
    pick: this.#pick,
    erase: () => {
      const last = this[selectedChoices].findLast(({ isDisabled }) => !isDisabled);
      if (this.multiple && last) this[pickChoice](last);
      else if (this.#canClear) this[clearSelection]();
    },
  });

  /** `select-one` or `select-multiple`, for code that tells controls apart by their type. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** @internal */
  protected override get [nativeFields](): HTMLInputElement[] {
    return this.#isFillable ? [this.shadowPart('judge') as HTMLInputElement] : [];
  }

  get #isFillable(): boolean {
    return !this.multiple && !/^(off)?$/i.test(this.autocomplete);
  }

  get #canClear(): boolean {
    return this.clearable && !this.isDisabled && this[selectedChoices].some(({ value }) => value);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name === READ_ONLY) dropReadOnly(this);
    super.attributeChangedCallback(name, old, text);
  }

  /** @internal The browser has filled in the native select. */
  override [intercept](event: Event): void {
    const [target] = event.composedPath();
    const native = this.shadowPart('judge') as HTMLSelectElement;
    if (event.type !== 'input' || target !== native) return;
    event.stopImmediatePropagation();
    const choice = this[choices].at(native.selectedIndex - 1);
    this[editSelection](choice ? [choice] : []);
  }

  protected override controlRendered(control: HTMLElement): void {
    const native = this.shadowPart('judge') as HTMLSelectElement;
    const mirrors = native.length > 1 && !native.required;
    native.selectedIndex = mirrors ? this.selectedIndex + 1 : 0;
    super.controlRendered(control);
  }

  protected override render(): TemplateResult {
    const { multiple, isDisabled } = this;
    const chosen = this[selectedChoices];
    const text = chosen.map(({ label }) => label).join(', ');
    const chips = multiple ? chosen : [];
    return html`
      <span id="label" part="label" ?hidden=${!this[hasOwnLabel]}>
        <slot name="label" @slotchange=${renderOnSlotChange}>${this.label}</slot>
      </span>
      <div
        id="box"
        part="box"
        @mousedown=${this.#onPress}
        @click=${this.#onClick}
        @keydown=${this.#onKeyDown}
      >
        <slot name="start"></slot>
        <div id="content">
          <div
            id="control"
            part="value"
            class=${chips.length ? 'unseen' : text ? nothing : 'placeholder'}
            role="combobox"
            aria-labelledby="label"
            tabindex=${isDisabled ? nothing : 0}
            aria-haspopup="listbox"
            aria-expanded=${this.open && this[hasOpened]}
            aria-controls=${this[hasOpened] ? 'listbox' : nothing}
            aria-required=${this.required}
            aria-invalid=${this.showsError}
            aria-disabled=${isDisabled}
            @blur=${this.#onBlur}
          >
            ${text || this.placeholder}
          </div>
          ${chips.map((choice) => renderChip(this, choice, isDisabled, this.#pick))}
        </div>
        ${this.#canClear ? clearButton(this, this[clearSelection]) : nothing}
        <slot name="expand-icon">${icon(CHEVRON)}</slot>
      </div>
      ${this[hasOpened] ? this[listbox].render(multiple) : nothing} ${this.#renderNative()}
      ${this.renderMessages()}
    `;
  }

  /** It words the validation message. Browsers fill in only native selects, so it also takes that. */
  #renderNative(): TemplateResult {
    const fills = this.#isFillable;
    const options = fills ? this[choices].all : [];
    return html`
      <select
        id="judge"
        class="unseen"
        tabindex="-1"
        aria-hidden="true"
        name=${this.name}
        autocomplete=${this.autocomplete || nothing}
        ?hidden=${!fills}
        ?required=${this.isMissing}
        ?disabled=${this.isDisabled}
      >
        <option value=""></option>
        ${options.map(({ value, label, isDisabled }) => html`<option value=${value} ?disabled=${isDisabled} .text=${label}></option>`)}
      </select>
    `;
  }

  /** Focus goes to the combobox, whichever part of the box is pressed. */
  #onPress(event: Event): void {
    if (isFromNestedWidget(event, this)) return;
    event.preventDefault();
    this.focus({ preventScroll: true });
  }

  #onClick(event: Event): void {
    if (isFromNestedWidget(event, this)) return;
    keepFromLabel(event);
    if (isOnButton(event) || this.isDisabled) return;
    if (this.open) this.close();
    else this.show();
  }

  #onBlur(): void {
    this.#typeahead.end();
    this.close();
  }

  #onKeyDown(event: KeyboardEvent): void {
    // Keys in a slotted element are its own.
    if (event.target !== this.control) return;
    defaultAction(event, () => {
      if (this.#handleKey(event)) event.preventDefault();
    });
  }
}
