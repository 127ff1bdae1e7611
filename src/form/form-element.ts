import type { PropertyValues } from 'lit';
import { FORWARDED_ARIA } from '../dom/aria.js';
import { listen, shared, undoAll } from '../dom/events.js';
import { idText } from '../dom/ids.js';
import { isServer } from '../dom/page.js';
import { unshadowed } from '../dom/unshadowed.js';
import { attribute } from '../element/attribute.js';
import { SashElement } from '../element/element.js';
import { applyEarlyProperties, writeAttribute } from '../element/internal.js';
import { SIZES, type Size } from '../theme/size.js';
import { OuterLabels } from './forwarded-aria.js';
import { overlookedBy } from './implicit-submission.js';
import {
  describeControl,
  hasOwnLabel,
  intercept,
  renderNow,
  screenEdit,
  standIn,
} from './internal.js';
import { validating } from './validation.js';

/** Listens at the top of a tree, ahead of the page's listeners, which may read the form. */
const watchRoot = shared((root: Node) => {
  const top = (root as Partial<Document>).defaultView ?? root;
  const passOn = (event: Event): void => {
    if (event.target instanceof FormElement) event.target[intercept]?.(event);
  };
  const onEdit = (event: Event): void => {
    const goesOn =
      event.target instanceof FormElement && event.target[screenEdit]?.(event) !== false;
    if (goesOn && event.type === 'input') passOn(event);
  };
  const onKeyPress = (event: KeyboardEvent): void => {
    const overlooked = overlookedBy(event);
    if (overlooked instanceof FormElement) overlooked[standIn]?.();
  };
  return undoAll(
    listen(top, 'keypress', onKeyPress, true),
    listen(top, 'click', passOn, true),
    listen(top, 'input', onEdit, true),
    listen(top, 'change', onEdit, true),
  );
});

/**
 * The base of everything that belongs to a form. A subclass renders the native element that does
 * the work, with `id="control"`. It renders in the same instant as it changes, so that the native
 * element can answer for it at any time.
 */
export abstract class FormElement extends SashElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA, 'title'];
  }

  /** @internal The browser gave up on `autofocus` if the script came after the markup. */
  static registered(): void {
    const first = [...document.querySelectorAll('[autofocus]')].find((each) =>
      unshadowed(each).checkVisibility(),
    );
    if (first instanceof this && !document.querySelector(':focus,:target')) first.focus();
  }

  /** The name that its value is submitted under. */
  @attribute('') name!: string;

  /** Whether it is out of use. A disabled `<fieldset>` around it has the same effect. */
  @attribute(false) disabled!: boolean;

  /** Its height and text size. */
  @attribute('medium', { oneOf: SIZES }) size!: Size;

  readonly #outerLabels = new OuterLabels(this, {
    labels: () => this.labels,
    hasOwnLabel: () => this[hasOwnLabel],
    describe: (labels) => {
      this[describeControl](this.control, labels);
    },
  });

  #rendering?: boolean;

  /**
   * Its form. The attribute takes a form's id, for an element that is outside it.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  // React sets a property in place of an attribute wherever one exists.
  set form(form: HTMLFormElement | string | null | undefined) {
    this[writeAttribute]('form', idText(form));
  }

  /** The `<label>` elements outside it that point at it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Which constraints it breaks. */
  get validity(): ValidityState {
    this[renderNow]();
    return this.internals.validity;
  }

  /** What is wrong with it, in the browser's words. */
  get validationMessage(): string {
    return this.willValidate && !this.validity.valid ? this.internals.validationMessage : '';
  }

  /** Whether it takes part in validation. */
  get willValidate(): boolean {
    return this.internals.willValidate && !this.isDisabled;
  }

  protected get control(): HTMLElement {
    if (!this.hasUpdated) this[renderNow]();
    return this.shadowPart('control');
  }

  protected get isDisabled(): boolean {
    return this.disabled || this.matches(':disabled');
  }

  /** @internal Whether it shows a label of its own. If not, `<label>` elements outside it name it. */
  protected abstract get [hasOwnLabel](): boolean;

  /** Tells whether it is valid, and fires `invalid` if not. Shows nothing and moves no focus. */
  checkValidity(): boolean {
    this[renderNow]();
    return validating('check', () => this.internals.checkValidity());
  }

  /** Like `checkValidity()`, but shows the message and takes focus if it is not valid. */
  reportValidity(): boolean {
    this[renderNow]();
    return validating('report', () => this.internals.reportValidity());
  }

  /** Clicks it, as the user would. */
  override click(): void {
    this.control.click();
  }

  // Focus that is only delegated selects a field's text in Chromium, which `focus()` must not.
  override focus(options?: FocusOptions): void {
    this.control.focus(options);
  }

  override connectedCallback(): void {
    if (isServer()) return;
    // The user may be in what a server sent.
    const hadFocus = this.shadowRoot?.activeElement;
    super.connectedCallback();
    this[renderNow]();
    if (hadFocus) this.focus();
    this.onDisconnect(watchRoot(this.getRootNode()));
    const stopWaiting = this.#outerLabels.connected();
    if (stopWaiting) this.onDisconnect(stopWaiting);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (this.hasUpdated) this[renderNow]();
  }

  /** @internal Gets each `click` and `input` that is aimed at it, before the page does. */
  [intercept]?(event: Event): void;

  /** @internal Gets each `input` and `change` even sooner. Tells whether the event goes on. */
  [screenEdit]?(event: Event): boolean;

  /** @internal Enter is being pressed in a native control, and the browser cannot see this one. */
  [standIn]?(): void;

  /** @internal A form that is not in the document has its fields too. */
  formAssociatedCallback(): void {
    if (this.isConnected) return;
    this[applyEarlyProperties]();
    this[renderNow]();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.changed();
  }

  /** @internal Carries out a pending render. */
  protected [renderNow](): void {
    // A render can move focus, and so run listeners that change the element again.
    if (this.#rendering || isServer()) return;
    this.#rendering = true;
    try {
      this.performUpdate();
    } finally {
      this.#rendering = false;
    }
  }

  /** Renders at once, after a change that is not an attribute's. */
  protected refresh(): void {
    this.requestUpdate();
    this[renderNow]();
  }

  /** Like `refresh`, but leaves the first render for later: more properties may be on their way. */
  protected changed(): void {
    if (this.hasUpdated) this.refresh();
  }

  /** @internal Passes the host's ARIA on. `labels` are the elements outside that name it. */
  protected abstract [describeControl](control: HTMLElement, labels: Element[]): void;

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#outerLabels.rendered();
  }
}
