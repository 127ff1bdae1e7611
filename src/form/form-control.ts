import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { attribute } from '../core/attribute.js';
import { defaultAction } from '../core/events.js';
import { hasSlotted, renderOnSlotChange } from '../core/slots.js';
import { FormElement } from './form-element.js';
import { hideLabelClick } from './label-click.js';
import { afterLeaving } from './leaving.js';
import { isQuietCheck, quietly, takeFocusIfFirst, watchQuietChecks } from './validation.js';

export type FormValue = string | File | FormData | null;

/**
 * The base of controls that have a value: submission, validity, and the label, hint and error.
 * Its validity is that of the native control that it renders.
 *
 * @slot label - The label, in place of the `label` attribute.
 * @slot hint - The hint, in place of the `hint` attribute.
 * @slot error - The error, in place of the `error` attribute.
 * @fires {Event} input - The user has changed the value.
 * @fires {Event} change - The user has committed a change.
 * @fires {Event} invalid - It was checked, and is not valid.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The error or the validation message.
 * @cssstate user-invalid - It is not valid, and the user has edited and left it or tried to submit.
 */
export abstract class FormControl extends FormElement {
  /** The label. */
  @attribute('') label!: string;

  /** Help that is shown under the control. */
  @attribute('') hint!: string;

  /** A message of your own, such as a server's. The next edit clears it, and it stops no submit. */
  @attribute('') error!: string;

  /** Whether it must have a value. */
  @attribute(false) required!: boolean;

  /** Whether validation messages are due: the user has edited and left it, or tried to submit. */
  #due = false;
  #message = '';
  #wasValid = true;
  #reportingAlone = false;
  #stopAwaitingLeave: (() => void) | undefined;

  constructor() {
    super();
    this.addEventListener('invalid', this.#onInvalid, true);
  }

  /** Which constraints the value breaks. */
  get validity(): ValidityState {
    this.renderNow();
    return this.internals.validity;
  }

  /** What is wrong with the value, in the browser's words. */
  get validationMessage(): string {
    return this.willValidate && !this.validity.valid ? this.internals.validationMessage : '';
  }

  /** Whether it takes part in validation. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  /** What the form submits for it. */
  protected abstract get formValue(): FormValue;

  /** What the browser keeps for Back and Forward, and hands to `restore`. */
  protected get formState(): FormValue {
    return this.formValue;
  }

  protected override get hasOwnLabel(): boolean {
    return !!this.label || hasSlotted(this, 'label');
  }

  protected override get descriptions(): Element[] {
    const shown = [this.showsError && 'error', (this.hint || hasSlotted(this, 'hint')) && 'hint'];
    return shown.flatMap((id) => (id ? this.shadowPart(id) : []));
  }

  protected get showsError(): boolean {
    return !!(this.error || this.#message) || hasSlotted(this, 'error');
  }

  /** Tells whether it is valid, and fires `invalid` if not. Shows nothing and moves no focus. */
  checkValidity(): boolean {
    this.renderNow();
    return quietly(() => this.internals.checkValidity());
  }

  /** Like `checkValidity()`, but shows the message and takes focus if it is not valid. */
  reportValidity(): boolean {
    this.renderNow();
    this.#reportingAlone = true;
    const valid = this.internals.reportValidity();
    this.#reportingAlone = false;
    return valid;
  }

  /** Makes it invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.control.setCustomValidity(message);
    this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#forgetEdit();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    if (this.form) watchQuietChecks(this.form);
  }

  /** @internal */
  formResetCallback(): void {
    this.#forgetEdit();
    this.#due = false;
    this.reset();
    this.refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: FormValue): void {
    this.restore(state);
  }

  /** Goes back to the default value. */
  protected abstract reset(): void;

  protected abstract restore(state: FormValue): void;

  /** Call it when the user has changed the value, before any event tells of it. */
  protected edited(): void {
    if (this.error) this.writeAttribute('error', null);
    if (!this.#due) {
      this.#stopAwaitingLeave ??= afterLeaving(this, () => {
        this.#showMessages();
      });
    }
    this.refresh();
  }

  /** A native `change` stops at the shadow root, so the host fires its own. */
  protected emitChange(): void {
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('click', hideLabelClick);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const control = this.shadowPart('control') as HTMLInputElement;
    this.controlRendered?.(control);

    const { valid } = control.validity;
    // A control that is barred from validation has flags but no message, and one is required.
    if (!valid)
      this.internals.setValidity(control.validity, control.validationMessage || ' ', control);
    else if (!this.#wasValid) this.internals.setValidity({});
    this.#wasValid = valid;

    // The message depends on the control as it has just been rendered.
    const message = this.#due ? control.validationMessage : '';
    if (message === this.#message) return;
    this.#message = message;
    this.toggleState('user-invalid', !!message);
    super.update(changed);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.internals.setFormValue(this.formValue, this.formState);
  }

  /** Puts state that is not an attribute into the native control, before validity is read. */
  protected controlRendered?(control: HTMLInputElement): void;

  protected renderMessages(): TemplateResult {
    return html`
      <div id="error" part="error" aria-live="polite" class=${this.showsError ? 'shown' : nothing}>
        <slot name="error" @slotchange=${renderOnSlotChange}>${this.error || this.#message}</slot>
      </div>
      <div id="hint" part="hint" ?hidden=${!this.hint && !hasSlotted(this, 'hint')}>
        <slot name="hint" @slotchange=${renderOnSlotChange}>${this.hint}</slot>
      </div>
    `;
  }

  #forgetEdit(): void {
    this.#stopAwaitingLeave?.();
    this.#stopAwaitingLeave = undefined;
  }

  #showMessages(): void {
    this.#forgetEdit();
    this.#due = true;
    this.refresh();
  }

  readonly #onInvalid = (event: Event): void => {
    if (event.target !== this || isQuietCheck()) return;
    defaultAction(event, () => {
      // Our message takes the place of the browser's bubble.
      event.preventDefault();
      this.#showMessages();
      takeFocusIfFirst(this, this.#reportingAlone ? null : this.form);
    });
  };
}
