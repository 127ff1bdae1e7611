import type { PropertyValues, TemplateResult } from 'lit';
import { setAttribute } from '../dom/attributes.js';
import { isServer } from '../dom/page.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { readAttribute, writeAttribute } from '../element/internal.js';
import { hasDefaultContent } from '../element/slots.js';
import { forwardAriaStates, FORWARDED_STATES } from '../form/aria-states.js';
import { FormControl, type FormValue } from '../form/form-control.js';
import { hydrate, sendChecked, tick } from '../form/hydration.js';
import { submitOnEnter } from '../form/implicit-submission.js';
import {
  autofill,
  describeControl,
  hasOwnLabel,
  intercept,
  restoreAsEdit,
} from '../form/internal.js';
import { spareSlottedControls } from '../form/label-click.js';
import type { ChoiceGroup } from './choice-group.js';
import {
  beforeClick,
  configureInput,
  defaultFor,
  isDirty,
  isNewTo,
  memberChanged,
  memberEdited,
  memberSet,
  memberType,
  regroup,
  renderChoice,
  setChecked,
  startsBlank,
  wants,
} from './internal.js';

/** From the prototype: in Chromium, reading a form's property first searches its fields for that name. */
const linkOf = (element: Element, name: 'assignedSlot' | 'parentElement'): Element | null =>
  element instanceof FormControl ? element[name] : Reflect.get(Element.prototype, name, element);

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

  /** HTML's dirty flag. It follows its default until it is set or pressed, and again after a reset. */
  #dirty = false;
  #lastDefault: boolean | undefined;
  /** What the native input is to be given. */
  #pending: boolean | undefined;
  /** A click whose listeners may yet cancel it. */
  #click: Event | undefined;
  #undoClick: (() => void) | undefined;
  #group: ChoiceGroup<unknown> | undefined;
  /** Whether there has been an `input` since the last `change`. */
  #isEdited = false;
  #isDescribed = false;
  /** The group that has last heard of it, and what it has heard. */
  #told: [group?: ChoiceGroup<unknown>, share?: string] = [];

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

  set value(value: string | number | null) {
    this[writeAttribute]('value', value === null ? '' : String(value));
  }

  /** Whether it is checked now. */
  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean | null | undefined) {
    if (sendChecked(this, !!checked)) return;
    this.#dirty = true;
    this[setChecked](!!checked);
    this.#group?.[memberSet]();
  }

  /** @internal The nearest group around it that takes its type. */
  get group(): ChoiceGroup<unknown> | undefined {
    const search = (element: Element | null): Element | undefined => {
      if (!element) return undefined;
      const candidate = element as Partial<ChoiceGroup<unknown>>;
      if (element instanceof FormControl && candidate[memberType] === this.type) return element;
      // A slot may pass it on to a group in a shadow root.
      return search(linkOf(element, 'assignedSlot')) ?? search(linkOf(element, 'parentElement'));
    };
    return search(this) as ChoiceGroup<unknown> | undefined;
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
    return this.#dirty;
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || !!this.group?.disabled;
  }

  /** @internal */
  protected override get [hasOwnLabel](): boolean {
    return super[hasOwnLabel] || hasDefaultContent(this);
  }

  /** @internal Whether this is the first render, and sure to leave it unchecked. It can spare a tick. */
  protected get [startsBlank](): boolean {
    return !(this.hasUpdated || this.#pending || this.defaultChecked || this.group || isServer());
  }

  override click(): void {
    super.click();
    this.#settleClick();
  }

  override connectedCallback(): void {
    this.requestUpdate();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.refresh();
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
    if (byGroup || this.name || !this.group) super.formResetCallback();
  }

  /** @internal Changes the checkedness, and leaves the dirty flag alone. */
  [setChecked](checked: boolean): void {
    this.#pending = checked;
    this.changed();
  }

  /** @internal Its group, or something about its group, has changed. */
  [regroup](): void {
    this.refresh();
  }

  /** @internal Whether it has yet to learn that it is in `group`. */
  [isNewTo](group: Element): boolean {
    return this.#group !== group;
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
    this.#dirty = false;
    this.#pending = this.#lastDefault = undefined;
  }

  protected override restore(checked: boolean): void {
    this.checked = checked;
  }

  protected override edited(): void {
    this.#dirty = this.#isEdited = true;
    super.edited();
    this.#group?.[memberEdited]();
  }

  protected override emitChange(): void {
    this.#isEdited = false;
    super.emitChange();
  }

  protected override controlRendered(input: HTMLInputElement): void {
    const { group, value } = this;
    if (!this.hasUpdated) this[configureInput]?.(input);
    const byDefault = group?.[defaultFor](value) ?? this.defaultChecked;
    const overruled = group?.[isDirty] && group[defaultFor](value) !== undefined;
    const follows = !this.#dirty && !overruled && byDefault !== this.#lastDefault;
    const arrives = group !== this.#group;
    const wanted = arrives || value !== input.value ? group?.[wants](value, arrives) : undefined;
    const checked = this.#pending ?? wanted ?? (follows ? byDefault : undefined);
    this.#dirty ||= wanted !== undefined;
    this.#group = group;
    this.#lastDefault = byDefault;
    this.#pending = undefined;
    setAttribute(input, 'value', value);
    if (checked !== undefined) input.checked = checked;
    this.toggleState('checked', input.checked);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const group = this.#group;
    const [former, told = ''] = this.#told;
    const share = this.checked ? JSON.stringify([this.value, this.name, this.isDisabled]) : '';
    this.#told = [group, share];
    if (former !== group && told) former?.[memberChanged]();
    if (share !== (former === group ? told : '')) group?.[memberChanged]();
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
    if (this.#click === event) return;
    this.#click = event;
    this.#undoClick = this[beforeClick]?.();
    this.#dirty = true;
    this.refresh();
    // A listener that cancels the click toggles it back, with no event.
    setTimeout(() => {
      this.#settleClick();
    });
  }

  /** A password manager may click the input, and then fire a `change` of its own as well. */
  #onChange(event: Event): void {
    if (this.#isEdited || event.isTrusted) this.emitChange();
  }

  #settleClick(): void {
    const click = this.#click;
    this.#click = undefined;
    if (!click?.defaultPrevented) return;
    this.#undoClick?.();
    this.refresh();
  }

  /** Only its name depends on what is slotted, and only once that has been worked out. */
  #onSlotChange(): void {
    if (this.#isDescribed) this.requestUpdate();
  }

  #onKeyPress(event: KeyboardEvent): void {
    if (event.target === this.control) submitOnEnter(event, this);
  }
}
