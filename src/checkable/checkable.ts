import type { PropertyValues, TemplateResult } from 'lit';
import { ChildItems } from '../collection/child-items.js';
import { setAttribute } from '../dom/attributes.js';
import { isServer } from '../dom/page.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { prerendered, readAttribute, writeAttribute } from '../element/internal.js';
import { hasDefaultContent } from '../element/slots.js';
import { FormControl, type FormValue } from '../form/form-control.js';
import { forwardAriaStates, FORWARDED_STATES } from '../form/forwarded-aria.js';
import { hydrate, sendChecked, tick } from '../form/hydration.js';
import { submitOnEnter } from '../form/implicit-submission.js';
import {
  autofill,
  describeControl,
  hasOwnLabel,
  intercept,
  renderNow,
  restoreAsEdit,
} from '../form/internal.js';
import { spareSlottedControls } from '../form/labels.js';
import { keepBoundValue } from './bound-value.js';
import { CancellableClick } from './cancellable-click.js';
import { Checkedness } from './checkedness.js';
import {
  beforeClick,
  checkableType,
  configureInput,
  groupOf,
  membersOf,
  regroup,
  renderChoice,
  setChecked,
  startsBlank,
} from './internal.js';
import { findGroup, MEMBERS, type Group, type Members } from './members.js';

/**
 * The base of checkboxes, switches and radio buttons. The native input that it renders holds the
 * checkedness.
 *
 * @slot - The label, in place of the `label` attribute.
 * @csspart box - The native input, which draws the box.
 * @cssstate checked - It is checked.
 */
export abstract class Checkable extends FormControl<boolean> {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_STATES, 'value'];
  }

  /** Whether it starts checked, and is checked again on reset. */
  @attribute(false, { name: 'checked' }) defaultChecked!: boolean;

  readonly #checkedness = new Checkedness();
  #click: CancellableClick | undefined;
  /** Its group as of the last render. */
  #group: Group | undefined;
  /** Whether there has been an `input` since the last `change`. */
  #isEdited = false;
  #isDescribed = false;

  constructor() {
    super();
    hydrate(this, tick);
  }

  abstract get type(): 'checkbox' | 'radio';

  /**
   * What is submitted while it is checked. The default is `on`.
   * @attr value
   */
  get value(): string {
    return this[readAttribute]('value') ?? 'on';
  }

  set value(value: unknown) {
    keepBoundValue(this, value);
    const text = String(value);
    this[writeAttribute]('value', value === null ? '' : text);
  }

  /** Whether it is checked now. */
  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean | null | undefined) {
    if (sendChecked(this, !!checked)) return;
    this.#checkedness.isDirty = true;
    this[setChecked](!!checked);
    this.#members?.scripted();
  }

  /** @internal The brand by which a group knows its members. */
  get [checkableType](): 'checkbox' | 'radio' {
    return this.type;
  }

  /** @internal In a document, whatever changes its group also renders it. */
  get [groupOf](): Group | undefined {
    return this.hasUpdated && this.isConnected ? this.#group : findGroup(this);
  }

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  protected override get currentValue(): boolean {
    return this.checked;
  }

  protected override get formValue(): FormValue {
    return this.checked && !this.isDisabled ? this.value : null;
  }

  protected override get restorable(): boolean {
    return this.#checkedness.isDirty;
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || !!this[groupOf]?.disabled;
  }

  /** @internal */
  protected override get [hasOwnLabel](): boolean {
    return super[hasOwnLabel] || hasDefaultContent(this);
  }

  /** @internal Whether this is the first render, and sure to leave it unchecked. It can spare a tick. */
  protected get [startsBlank](): boolean {
    if (this.hasUpdated || isServer()) return false;
    return !this.#checkedness.pending && !this.defaultChecked && !this[groupOf];
  }

  get #members(): Members | undefined {
    return this.#group?.[membersOf];
  }

  override click(): void {
    super.click();
    this.#click?.settle();
  }

  override connectedCallback(): void {
    if (isServer()) return;
    this.requestUpdate();
    super.connectedCallback();
    ChildItems.moved(this, MEMBERS[this.type]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.refresh();
    ChildItems.moved(this, MEMBERS[this.type]);
  }

  /** @internal */
  override [intercept](event: Event): void {
    const [target] = event.composedPath();
    if (event.type === 'click' && target === this) {
      // A `<label>` outside clicks the host. That click is swapped for one on the native input.
      event.stopImmediatePropagation();
      this.click();
    } else if (event.type === 'click' && target === this.control) this.#onClick(event);
    else super[intercept](event);
  }

  /** @internal One that its group submits is reset by the group, whose form may be another. */
  override formResetCallback(byGroup?: boolean): void {
    if (byGroup || this.name || !this[groupOf]) super.formResetCallback();
  }

  /** @internal Changes the checkedness, and leaves the dirty flag alone. */
  [setChecked](checked: boolean): void {
    this.#checkedness.pending = checked;
    this.changed();
  }

  /** @internal Its group, or something about its group, has changed. */
  [regroup](): void {
    this.refresh();
  }

  /** @internal */
  protected override [renderNow](): void {
    super[renderNow]();
    // A group upgrades its children, so a later radio button may have unchecked it in mid-render.
    if (this.#checkedness.pending === undefined) return;
    this.requestUpdate();
    super[renderNow]();
  }

  /** @internal Makes the native checkbox into what this control is. */
  protected [configureInput]?(input: HTMLInputElement): void;

  /** @internal A click begins. Returns what to do if it is cancelled. The native input goes back by itself. */
  protected [beforeClick]?(): () => void;

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    super[describeControl](control, labels);
    forwardAriaStates(this, control);
    this.#isDescribed = true;
    if (!control.title || this[hasOwnLabel] || control.matches('[aria-label],[aria-labelledby]'))
      return;
    // The empty label around it would keep its title from naming it.
    control.ariaLabel = control.title;
    control.removeAttribute('title');
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    if (given === this.value || given === 'on' || given === 'true') this[restoreAsEdit](true);
    else if (given === '' || given === 'off' || given === 'false') this[restoreAsEdit](false);
  }

  protected override reset(): void {
    this.#checkedness.reset();
  }

  protected override restore(checked: boolean): void {
    this.checked = checked;
  }

  protected override edited(): void {
    this.#checkedness.isDirty = this.#isEdited = true;
    super.edited();
    this.#members?.edited();
  }

  protected override emitChange(): void {
    this.#isEdited = false;
    super.emitChange();
  }

  protected override performUpdate(): void {
    const former = this.#members;
    super.performUpdate();
    former?.notify();
    this.#members?.notify();
  }

  protected override update(changed: PropertyValues): void {
    const former = this.#members;
    this.#group = findGroup(this);
    if (former !== this.#members) former?.delete(this);
    super.update(changed);
  }

  /** @internal */
  protected override [prerendered](): void {
    this.#group = findGroup(this);
    super[prerendered]();
  }

  protected override controlRendered(input: HTMLInputElement): void {
    if (!this.hasUpdated) this[configureInput]?.(input);
    const { value, defaultChecked } = this;
    const members = this.#members;
    const checked = this.#checkedness.next({
      defaultChecked,
      value,
      hasNewValue: value !== input.value,
      choice: members?.choice,
      isNewInGroup: !members?.has(this),
    });
    setAttribute(input, 'value', value);
    if (checked !== undefined) input.checked = checked;
    this.toggleState('checked', input.checked);
    members?.set(
      this,
      input.checked ? { value, isSubmitted: !this.name && !this.isDisabled } : undefined,
    );
  }

  /** @internal `mark` goes on top of the native input. */
  protected [renderChoice](mark: unknown): TemplateResult {
    return html`
      <label
        @keypress=${this.#onKeyPress}
        @click=${spareSlottedControls}
        @slotchange=${this.#onSlotChange}
      >
        <input
          id="control"
          part="box"
          type="checkbox"
          aria-invalid=${this.showsError}
          ?required=${this.required}
          ?disabled=${this.isDisabled}
          @click=${this.#onClick}
          @change=${this.#onChange}
        />
        ${mark}
        <span part="label"><slot name="label">${this.label}</slot><slot></slot></span>
      </label>
      ${this.renderMessages()}
    `;
  }

  /** The input is toggled before the click's listeners run, and they may read the form. */
  #onClick(event: Event): void {
    if (this.#click?.event === event) return;
    this.#checkedness.isDirty = true;
    const undo = this[beforeClick]?.();
    this.#click = new CancellableClick(event, () => {
      undo?.();
      this.refresh();
    });
    this.refresh();
    if (this.#members) this.#members.click = this.#click;
  }

  /** A password manager may click the input, and then fire a `change` of its own as well. */
  #onChange(event: Event): void {
    if (this.#isEdited || event.isTrusted) this.emitChange();
  }

  /** Only its name depends on what is slotted, and only once that has been worked out. */
  #onSlotChange(): void {
    if (this.#isDescribed) this.requestUpdate();
  }

  #onKeyPress(event: KeyboardEvent): void {
    if (event.target === this.control) submitOnEnter(event, this);
  }
}
