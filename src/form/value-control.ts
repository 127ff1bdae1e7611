import type { CSSResultGroup, TemplateResult } from 'lit';
import { forwardAria } from '../dom/aria.js';
import { setAttribute } from '../dom/attributes.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { builtIn } from '../element/internal.js';
import { base } from '../theme/base.styles.js';
import { sizes } from '../theme/size.styles.js';
import { field } from './field.styles.js';
import { FormControl, type FormValue } from './form-control.js';
import { hydrate, sendValue, typedText } from './hydration.js';
import { blockImplicitSubmission, submitOnEnter } from './implicit-submission.js';
import {
  commitEdit,
  describeControl,
  describingParts,
  hasOwnLabel,
  intercept,
  standIn,
} from './internal.js';
import type { Judge } from './judge.js';
import { keepFromLabel, renderLabel } from './labels.js';
import { valueControl } from './value-control.styles.js';

/**
 * The base for a control of your own whose value is one string. A subclass renders what takes focus,
 * with `id="control"` and a role, and calls `commit()` when the user chooses. The rest is done here.
 */
export abstract class ValueControl extends FormControl {
  /** @internal */
  static override [builtIn] = true;

  static override styles: CSSResultGroup = [base, sizes, field, valueControl];

  /** What its form takes it for. Enter submits a form with no button if that has one text field. */
  @attribute('text') type!: string;

  /** The value that it starts with, and goes back to on reset. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  /** What a script or the user has put in place of the default. */
  #given: string | undefined;
  #judge: HTMLInputElement | undefined;

  constructor() {
    super();
    if (this.shadowRoot?.querySelector(':is(input,textarea)#control')) hydrate(this, typedText);
    this.addEventListener('keypress', (event) => {
      if (event.composedPath()[0] === this.control) submitOnEnter(event, this);
    });
  }

  /** The value. An empty string is none. */
  get value(): string {
    return this.#given ?? this.defaultValue;
  }

  set value(value: string | number | null | undefined) {
    if (sendValue(this, value)) return;
    this.#given = String(value ?? '');
    this.changed();
  }

  protected override get currentValue(): string {
    return this.value;
  }

  protected override get formValue(): FormValue {
    return this.value;
  }

  protected override get restorable(): boolean {
    return this.#given !== undefined;
  }

  protected override get judge(): Judge {
    const { value, required, readOnly, isDisabled: disabled } = this;
    this.#judge ??= document.createElement('input');
    return Object.assign(this.#judge, { value, required, readOnly, disabled });
  }

  override click(): void {
    if (!this.isDisabled) HTMLElement.prototype.click.call(this);
  }

  /** @internal */
  override [intercept](event: Event): void {
    if (event.type !== 'click') return;
    const path = event.composedPath();
    if (path[0] === this || path.includes(this.control)) keepFromLabel(event);
    // A label finds nothing to focus where the control is no native one.
    else if (path.includes(this.shadowPart('label'))) this.focus();
    else super[intercept](event);
  }

  /** @internal */
  override [standIn](): void {
    blockImplicitSubmission(this);
  }

  /** Renders what takes focus. It has `id="control"`. */
  protected abstract renderControl(): TemplateResult;

  /** The user has chosen `value`. If that is a change, it fires `input` and `change`. */
  protected commit(value: string | number): void {
    if (this.isDisabled || this.readOnly || String(value) === this.value) return;
    this.#given = String(value);
    this[commitEdit]();
  }

  protected override reset(): void {
    this.#given = undefined;
  }

  protected override restore(value: string): void {
    this.value = value;
  }

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    if (this[hasOwnLabel])
      forwardAria(this, control, [this.shadowPart('label')], this[describingParts]);
    else super[describeControl](control, labels);
  }

  protected override controlRendered(control: HTMLElement): void {
    const { isDisabled, readOnly, showsError } = this;
    setAttribute(control, 'tabindex', isDisabled ? null : '0');
    control.ariaDisabled = isDisabled ? 'true' : null;
    control.ariaReadOnly = readOnly ? 'true' : null;
    control.ariaInvalid = showsError ? 'true' : null;
  }

  protected override render(): TemplateResult {
    return html`
      ${renderLabel(this.label, this[hasOwnLabel])} ${this.renderControl()} ${this.renderMessages()}
    `;
  }
}
