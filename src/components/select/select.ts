import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { forwardAria } from '../../core/aria.js';
import { attribute } from '../../core/attribute.js';
import { defaultAction } from '../../core/events.js';
import { CHEVRON, icon } from '../../core/icons.js';
import { renderOnSlotChange } from '../../core/slots.js';
import { Typeahead } from '../../core/typeahead.js';
import { clearButton } from '../../form/box-button.js';
import { box } from '../../form/box.styles.js';
import { field } from '../../form/field.styles.js';
import { keepFromLabel } from '../../form/label-click.js';
import { forwardLabels } from '../../form/outer-labels.js';
import { anchored } from '../../overlay/anchored-overlay.styles.js';
import { card } from '../../overlay/card.styles.js';
import { Dropdown } from '../../overlay/dropdown.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { sizes } from '../../theme/size.styles.js';
import type { Choice } from '../option/choice.js';
import { rows } from '../option/row.styles.js';
import { renderChip } from './chips.js';
import { selectKeys } from './keys.js';
import { ListControl } from './list-control.js';
import { Listbox } from './listbox.js';
import { styles } from './select.styles.js';

/**
 * Chooses one of its options, or with `multiple` several, from a list that drops down.
 *
 * @tag sash-select
 * @slot - `sash-option` and `sash-option-group` elements.
 * @slot start - An icon or text before the value.
 * @slot empty - What the list says while it has no options.
 * @slot clear-icon - The icon of the clear button.
 * @slot expand-icon - The chevron.
 * @fires {ToggleEvent} beforetoggle - The list is about to open or close. Opening can be cancelled.
 * @fires {ToggleEvent} toggle - The list has opened or closed.
 * @csspart box - The bordered box.
 * @csspart value - The selected option's label, or the placeholder.
 * @csspart chip - Each selected option, with `multiple`.
 * @csspart chip-remove-button - The button of a chip.
 * @csspart clear-button - The clear button.
 * @csspart listbox - The list.
 * @csspart option - Each row that is made from `options`.
 * @csspart group-label - Each heading that is made from `options`.
 */
export class SashSelect extends ListControl {
  static override tagName = 'sash-select';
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

  /** Whether the list is open. */
  @attribute(false) open!: boolean;

  /** Adds a button that takes the selection away. */
  @attribute(false) clearable!: boolean;

  /** What the browser may fill in. */
  @attribute('') autocomplete!: string;

  /** Whether the list has ever been shown. Until then it is not rendered. */
  #used = false;

  readonly #list = new Listbox({
    choices: this.choices,
    selection: this.selection,
    pick: (choice) => {
      this.#pick(choice);
    },
    refresh: () => {
      this.refresh();
    },
  });

  readonly #dropdown = new Dropdown(this, () => {
    this.#used = true;
    this.refresh();
    return { surface: this.shadowPart('surface'), anchor: this.shadowPart('box') };
  });

  readonly #typeahead = new Typeahead();

  readonly #handleKey = selectKeys(this, this.#list, this.#typeahead, {
    current: () => this.chosen[0],
    pick: (choice) => {
      this.#pick(choice);
    },
    erase: () => {
      const last = this.chosen.findLast(({ isDisabled }) => !isDisabled);
      if (this.multiple && last) this.#removeChip(last);
      else if (this.#canClear) this.#clear();
    },
  });

  get #canClear(): boolean {
    return this.clearable && !this.isDisabled && this.chosen.some(({ value }) => value);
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

  override connectedCallback(): void {
    super.connectedCallback();
    // A moment later, so that a dialog around it has opened first.
    if (this.open) queueMicrotask(this.#followOpen);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dropdown.toggle(false);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'open' && this.hasUpdated && this.isConnected) this.#followOpen();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    if (this.isDisabled && this.#dropdown.shown) this.close();
  }

  /** @internal The browser has filled in the native select. */
  override intercept(event: Event): void {
    const [target] = event.composedPath();
    const native = this.shadowPart('judge') as HTMLSelectElement;
    if (event.type !== 'input' || target !== native) return;
    event.stopImmediatePropagation();
    const choice = this.choices.all[native.selectedIndex - 1];
    this.#edit(choice ? [choice] : []);
  }

  protected override describeControl(control: HTMLElement, labels: Element[]): void {
    const describe = (target: Element, descriptions?: Element[]): void => {
      if (this.hasOwnLabel) forwardAria(this, target, [this.shadowPart('label')], descriptions);
      else forwardLabels(this, target, labels, descriptions);
    };
    describe(control, this.descriptions);
    if (this.#used) describe(this.shadowPart('listbox'));
  }

  protected override controlRendered(control: HTMLElement): void {
    const native = this.shadowPart('judge') as HTMLSelectElement;
    const mirrors = native.length > 1 && !native.required;
    native.selectedIndex = mirrors ? this.selectedIndex + 1 : 0;
    if (!this.#used) return;
    const row = this.#list.rendered(this.shadowPart('listbox'));
    control.ariaActiveDescendantElement = (this.open ? row : null) ?? null;
  }

  protected override render(): TemplateResult {
    const { chosen, multiple, isDisabled } = this;
    const text = chosen.map(({ label }) => label).join(', ');
    const chips = multiple ? chosen : [];
    return html`
      <span id="label" part="label" ?hidden=${!this.hasOwnLabel}>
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
            aria-expanded=${this.open && this.#used}
            aria-controls=${this.#used ? 'listbox' : nothing}
            aria-required=${this.required}
            aria-invalid=${this.showsError}
            aria-disabled=${isDisabled}
            @blur=${this.#onBlur}
          >
            ${text || this.placeholder}
          </div>
          ${chips.map((choice) => renderChip(choice, isDisabled, this.#removeChip))}
        </div>
        ${this.#canClear ? clearButton(this.#clear) : nothing}
        <slot name="expand-icon">${icon(CHEVRON)}</slot>
      </div>
      ${this.#used ? this.#list.render(multiple) : nothing} ${this.#renderNative()}
      ${this.renderMessages()}
    `;
  }

  /** It words the validation message. Browsers fill in only native selects, so it also takes that. */
  #renderNative(): TemplateResult {
    const fills = !this.multiple && !/^(off)?$/i.test(this.autocomplete);
    const options = fills ? this.choices.all : [];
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

  readonly #followOpen = (): void => {
    const wasShown = this.#dropdown.shown;
    this.#dropdown.toggle(this.open && !this.isDisabled);
    if (this.#dropdown.shown && !wasShown) this.#list.start(this.chosen[0]);
  };

  /** Replaces the selection on the user's behalf. `waiting` are values whose options may yet come. */
  #edit(choices: Choice[], waiting = this.multiple ? this.selection.waiting : []): void {
    const before = this.chosen;
    const isSame =
      choices.length === before.length && choices.every((each) => this.selection.has(each));
    this.selection.replace(choices, [...choices.map(({ value }) => value), ...waiting]);
    if (isSame) return;
    this.edited();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.emitChange();
  }

  #pick(choice: Choice): void {
    const { chosen } = this;
    if (!this.multiple) {
      this.close();
      this.#edit([choice]);
    } else if (chosen.includes(choice)) this.#removeChip(choice);
    else this.#edit([...chosen, choice]);
  }

  readonly #removeChip = (choice: Choice): void => {
    this.#edit(this.chosen.filter((each) => each !== choice));
  };

  readonly #clear = (): void => {
    const kept = this.multiple
      ? this.chosen.filter(({ isDisabled }) => isDisabled)
      : this.choices.all.filter(({ value }) => !value).slice(0, 1);
    this.#edit(kept, []);
  };

  /** Focus goes to the combobox, whichever part of the box is pressed. */
  #onPress(event: Event): void {
    event.preventDefault();
    this.focus({ preventScroll: true });
  }

  #onClick(event: Event): void {
    const onButton = (event.composedPath() as Element[]).some(
      ({ localName }) => localName === 'button',
    );
    keepFromLabel(event);
    if (onButton || this.isDisabled) return;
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
