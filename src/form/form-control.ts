import { nothing, type PropertyValues, type TemplateResult } from 'lit';
import { FORM_CONTROL } from '../dom/brands.js';
import { isServer } from '../dom/page.js';
import { matches } from '../dom/unshadowed.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { builtIn, prerendered, writeAttribute } from '../element/internal.js';
import { hasSlotted, renderOnSlotChange } from '../element/slots.js';
import { ControlValidity } from './control-validity.js';
import { FillWatcher } from './fill-watcher.js';
import { FormElement } from './form-element.js';
import { forwardLabels } from './forwarded-aria.js';
import {
  autofill,
  commitEdit,
  describeControl,
  describingParts,
  hasOwnLabel,
  intercept,
  messageOf,
  hideMessage,
  nativeFields,
  renderNow,
  restoreAsEdit,
  screenEdit,
  showChecking,
  showMessages,
} from './internal.js';
import type { Judge } from './judge.js';
import { hideLabelClick } from './labels.js';
import { onPageShow, readState, storeState } from './stored-state.js';
import { watchChecks } from './validation.js';
import type { Validator } from './validator.js';

export type FormValue = string | File | FormData | null;

/**
 * The base of controls that have a value: submission, validity, and the label, hint and error.
 * Its validity is that of a native control that it renders: the one with `id="judge"`, or else the
 * one with `id="control"`.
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
 * @cssstate validating - Its `validator` has not answered yet.
 */
export abstract class FormControl<Value = string> extends FormElement {
  /** @internal */
  static override [builtIn] = true;

  /** @internal */
  static [FORM_CONTROL] = true;

  /** The label. */
  @attribute('') label!: string;

  /** Help that is shown under the control. */
  @attribute('') hint!: string;

  /** A message of your own, such as a server's. The next edit clears it, and it stops no submit. */
  @attribute('') error!: string;

  /** Keeps `error` through edits, until you clear it. Set it where a template binds `error`. */
  @attribute(false) keepError!: boolean;

  /** Whether it must have a value. */
  @attribute(false) required!: boolean;

  readonly #fills = new FillWatcher(() => this[nativeFields]);
  readonly #validity = new ControlValidity<Value>(this, {
    internals: () => this.internals,
    value: () => this.currentValue,
    isDisabled: () => this.isDisabled,
    messageOf: (judge) => this[messageOf](judge),
    toggleState: (name, on) => {
      this.toggleState(name, on);
    },
    refresh: () => {
      this.refresh();
    },
  });

  constructor() {
    super();
    // For clicks on slotted elements, which are not aimed at the host.
    this.addEventListener('click', (event) => {
      hideLabelClick(event, this.renderRoot);
    });
  }

  /** A check of your own. It gets the value, and refuses it with a message, an `Error`, a list of those or `false`, or a promise of that. */
  get validator(): Validator<Value> | null {
    return this.#validity.validator;
  }

  set validator(validator: Validator<Value> | null | undefined) {
    if (validator && typeof validator !== 'function') {
      throw new TypeError(`<${this.localName}>: validator must be a function`);
    }
    this.#validity.validator = validator ?? null;
    this.changed();
  }

  /** What `validator` is given. */
  protected abstract get currentValue(): Value;

  /** What the form submits for it. */
  protected abstract get formValue(): FormValue;

  /** Whether the browser should keep `currentValue` for Back and Forward, and hand it to `restore`. */
  protected abstract get restorable(): boolean;

  /** @internal */
  protected override get [hasOwnLabel](): boolean {
    return !!this.label || hasSlotted(this, 'label');
  }

  /** What tells whether it is valid. */
  protected get judge(): Judge {
    return ((this.shadowPart('judge') as HTMLElement | null) ??
      this.shadowPart('control')) as HTMLInputElement;
  }

  /** @internal The elements in the shadow root that describe the control. */
  protected get [describingParts](): Element[] {
    return [...this.renderRoot.querySelectorAll('.shown')];
  }

  /** @internal The native elements that hold its value, which a password manager may fill. */
  protected get [nativeFields](): HTMLInputElement[] {
    const control = this.shadowPart('control');
    return matches(control, 'input,textarea,select') ? [control as HTMLInputElement] : [];
  }

  protected get showsError(): boolean {
    return !!this.error || this.#validity.isUserInvalid || hasSlotted(this, 'error');
  }

  /** Runs `validator` again, for when something other than the value has changed its answer. */
  revalidate(): void {
    this.#validity.forgetVerdict();
    this.changed();
  }

  /** Makes it invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#validity.customMessage = message;
    this.changed();
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    // Chromium restores the old submission value even where it cannot read the state, and then does
    // not call back. See `storeState`: a history entry may be older than that remedy.
    this.onDisconnect(
      onPageShow(() => {
        this.#setFormValue();
      }),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#validity.disconnected();
  }

  /** @internal */
  override [intercept](event: Event): void {
    if (event.type === 'click') hideLabelClick(event, this.renderRoot);
    else if (this.renderRoot.contains(event.composedPath()[0] as Node)) this.edited();
  }

  /** @internal */
  override [screenEdit](event: Event): boolean {
    return this.#fills.screen(event);
  }

  /** @internal Keeps its value and text, and shows no message until one is due again. */
  [hideMessage](): void {
    this.#validity.reset();
    if (this.#validity.message) this.refresh();
  }

  /** @internal Its owner is checking the value: it is not valid, and says so. The owner keeps the time. */
  [showChecking](isChecking: boolean): void {
    if (isChecking === this.#validity.isOwnerChecking) return;
    this.#validity.isOwnerChecking = isChecking;
    this.changed();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    watchChecks(this.form);
  }

  /** @internal */
  formResetCallback(): void {
    this.#validity.reset();
    this.reset();
    this.refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: FormValue, mode?: 'restore' | 'autocomplete'): void {
    const stored = readState(this, state);
    // Not every control has `readOnly`, but one of an application's may.
    const isLocked = this.isDisabled || !!(this as { readOnly?: boolean }).readOnly;
    if (stored) this.restore(stored.value as Value);
    else if (
      mode === 'autocomplete' &&
      !isLocked &&
      state !== null &&
      !(state instanceof FormData)
    ) {
      this[autofill](state);
    }
    // The browser has also put the old submission value back, wanted or not.
    this.refresh();
  }

  /** @internal */
  protected override [renderNow](): void {
    if (this.#validity.resume()) this.requestUpdate();
    super[renderNow]();
  }

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    forwardLabels(this, control, labels, this[describingParts]);
  }

  /** @internal What is wrong, in words. Override it where the native control's words do not fit. */
  protected [messageOf](judge: Judge): string {
    return judge.validationMessage;
  }

  /** @internal Takes what the browser fills in as the user's edit, if it can stand for a value. */
  protected [autofill](given: string | File): void {
    if (typeof given === 'string' && typeof this.currentValue === 'string') {
      this[restoreAsEdit](given as Value);
    }
  }

  /** @internal Takes a value, and fires `input` and `change` if that changes anything. */
  protected [restoreAsEdit](value: Value): void {
    const before = JSON.stringify(this.currentValue);
    this.restore(value);
    this.refresh();
    if (JSON.stringify(this.currentValue) !== before) this[commitEdit]();
  }

  /** @internal The user has made a whole edit, of which no native control tells. */
  protected [commitEdit](): void {
    this.edited();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.emitChange();
  }

  /** @internal Renders, and from now on shows what is wrong, as after the user has left it. */
  protected [showMessages](): void {
    this.#validity.showMessages();
  }

  /** Goes back to the default value. */
  protected abstract reset(): void;

  protected abstract restore(value: Value): void;

  /**
   * The user has changed the value, and no listener has heard of it yet. It is called for each
   * `input` event from the shadow root. Call it yourself for other edits.
   */
  protected edited(): void {
    if (this.error && !this.keepError) this[writeAttribute]('error', null);
    this.#validity.edited();
    this.refresh();
  }

  /** A native `change` stops at the shadow root, so the host fires its own. */
  protected emitChange(): void {
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.hasUpdated) this.#fills.watch(this.renderRoot);
    this.controlRendered?.(this.shadowPart('control') as HTMLInputElement);
    this.#fills.rendered();
    // The message depends on the control as it has just been rendered.
    if (this.#validity.validate(this.judge)) super.update(changed);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#setFormValue();
  }

  /** @internal */
  protected override [prerendered](): void {
    this.controlRendered?.(this.shadowPart('control') as HTMLInputElement);
  }

  /** Puts state that is not an attribute into the native control, before validity is read. */
  protected controlRendered?(control: HTMLInputElement): void;

  protected renderMessages(): TemplateResult {
    const { message } = this.#validity;
    const look = this.showsError ? 'shown wrong' : message ? 'shown' : nothing;
    return html`
      <div id="error" part="error" aria-live="polite" class=${look}>
        <slot name="error" @slotchange=${renderOnSlotChange}>${this.error || message}</slot>
      </div>
      <div id="hint" part="hint" class=${this.hint || hasSlotted(this, 'hint') ? 'shown' : nothing}>
        <slot name="hint" @slotchange=${renderOnSlotChange}>${this.hint}</slot>
      </div>
    `;
  }

  #setFormValue(): void {
    const decider = this.hasAttribute('autocomplete') ? this : (this.form ?? this);
    const keeps = this.restorable && !matches(decider, '[autocomplete=off i]');
    const submitted = this.formValue;
    const state = storeState(this, submitted, keeps ? { value: this.currentValue } : undefined);
    this.internals.setFormValue(submitted, state);
  }
}
