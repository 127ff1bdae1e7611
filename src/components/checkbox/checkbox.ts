import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { attribute } from '../../core/attribute.js';
import { DASH, TICK, icon } from '../../core/icons.js';
import { hasDefaultContent, renderOnSlotChange } from '../../core/slots.js';
import { field } from '../../form/field.styles.js';
import { FormControl, type FormValue } from '../../form/form-control.js';
import { submitOnEnter } from '../../form/implicit-submission.js';
import { LiveValue } from '../../form/live-value.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { styles } from './checkbox.styles.js';

/**
 * A checkbox with a label, a hint and its validation message.
 *
 * @tag sash-checkbox
 * @slot - The label, in place of the `label` attribute.
 * @slot checked-icon - The tick.
 * @slot indeterminate-icon - The dash.
 * @csspart box - The native checkbox, which draws the box.
 * @cssstate checked - It is checked.
 * @cssstate indeterminate - It is indeterminate.
 */
export class SashCheckbox extends FormControl {
  static override tagName = 'sash-checkbox';
  static override styles: CSSResultGroup = [base, sizes, icons, field, styles];

  /** What is submitted while it is checked. */
  @attribute('on') value!: string;

  /** Whether it starts checked, and is checked again on reset. */
  @attribute(false, { name: 'checked' }) defaultChecked!: boolean;

  /** Whether it shows a dash, for a choice that is partly made. The user's next press clears it. */
  @attribute(false) indeterminate!: boolean;

  readonly #live = new LiveValue<boolean>();
  /** Whether the native checkbox was last told to be indeterminate. */
  #mixed = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onHostClick, true);
  }

  /** Always `checkbox`, for code that tells controls apart by their type. */
  get type(): 'checkbox' {
    return 'checkbox';
  }

  /** Whether it is checked now. */
  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean | null | undefined) {
    this.#live.set(!!checked);
    if (this.hasUpdated) this.refresh();
  }

  protected override get formValue(): FormValue {
    return this.checked ? this.value : null;
  }

  protected override get formState(): FormValue {
    return this.#live.dirty ? String(this.checked) : null;
  }

  protected override get hasOwnLabel(): boolean {
    return super.hasOwnLabel || hasDefaultContent(this);
  }

  override click(): void {
    super.click();
    this.refresh();
  }

  protected override reset(): void {
    this.#live.reset();
  }

  protected override restore(state: FormValue): void {
    if (state) this.checked = state === 'true';
  }

  protected override controlRendered(input: HTMLInputElement): void {
    input.checked = this.#live.take(this.defaultChecked) ?? input.checked;
    if (this.#mixed !== this.indeterminate) input.indeterminate = this.#mixed = this.indeterminate;
    this.toggleState('checked', input.checked);
    this.toggleState('indeterminate', this.#mixed);
  }

  protected override render(): TemplateResult {
    const mixed = this.indeterminate;
    return html`
      <label @slotchange=${renderOnSlotChange}>
        <input
          id="control"
          part="box"
          type="checkbox"
          aria-invalid=${this.showsError}
          ?required=${this.required}
          ?disabled=${this.isDisabled}
          @click=${this.#onClick}
          @input=${this.#onInput}
          @change=${this.emitChange}
          @keypress=${this.#onKeyPress}
        />
        <slot class="mark" name="${mixed ? 'indeterminate' : 'checked'}-icon"
          >${icon(mixed ? DASH : TICK)}</slot
        >
        <span part="label"><slot name="label">${this.label}</slot><slot></slot></span>
      </label>
      ${this.renderMessages()}
    `;
  }

  /** A `<label>` outside clicks the host. That click is swapped for one on the native checkbox. */
  readonly #onHostClick = (event: Event): void => {
    if (event.composedPath()[0] !== this) return;
    event.stopImmediatePropagation();
    this.control.click();
  };

  /** The box is toggled before the click's listeners run, and they may read the form. */
  #onClick(): void {
    this.#live.dirty = true;
    this.refresh();
    // A listener that cancels the click toggles it back, with no event.
    setTimeout(() => {
      this.refresh();
    });
  }

  #onInput(): void {
    this.indeterminate = false;
    this.edited();
  }

  #onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(event, this);
  }
}
