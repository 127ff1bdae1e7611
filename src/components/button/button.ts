import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { invocationOf, invoke, isInnerClick } from '../../dom/commands.js';
import { defaultAction } from '../../dom/events.js';
import { INVOKER_ATTRIBUTES, trackExpanded } from '../../dom/expanded-state.js';
import { elementById } from '../../dom/ids.js';
import { isServer } from '../../dom/page.js';
import { matches } from '../../dom/unshadowed.js';
import { safeUrl } from '../../dom/urls.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { builtIn, readAttribute, writeAttribute } from '../../element/internal.js';
import { FormElement } from '../../form/form-element.js';
import { forwardAriaStates, FORWARDED_STATES, forwardLabels } from '../../form/forwarded-aria.js';
import { describeControl, hasOwnLabel, standIn } from '../../form/internal.js';
import { dropReadOnly, READ_ONLY } from '../../form/no-read-only.js';
import {
  buttonBehind,
  copySubmitAttributes,
  submitAs,
  takeImplicitClick,
} from '../../form/submitter.js';
import { methodWrapper } from '../../form/wrap-method.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { base } from '../../theme/base.styles.js';
import { motion } from '../../theme/motion.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { styles } from './button.styles.js';
import { invokeNatively } from './native-invoker.js';

const TYPES = ['button', 'submit', 'reset'] as const;
const VARIANTS = ['default', 'primary', 'danger', 'ghost'] as const;
const POPOVER_ACTIONS = ['toggle', 'show', 'hide'] as const;
export type ButtonType = (typeof TYPES)[number];
export type ButtonVariant = (typeof VARIANTS)[number];
type Content = 'text' | 'icon' | 'other';

/** A form's own `requestSubmit` takes only native buttons. */
const patchRequestSubmit = methodWrapper('requestSubmit', (original, submitter) => {
  const button = buttonBehind(submitter) ?? submitter;
  if (button instanceof SashButton && button.type === 'submit') submitAs(button, original);
  else original(submitter);
});

/**
 * A button, or with `href` a link that looks like one.
 *
 * @tag sash-button
 * @attr {string} commandfor - The id of the dialog or popover that `command` is for.
 * @attr {string} popovertarget - The id of the popover that it opens and closes.
 * @slot - The text, or an icon alone if the button has an `aria-label`.
 * @slot start - An icon before the text.
 * @slot end - An icon after the text.
 * @slot spinner - What shows while it is loading.
 * @csspart button - The native button or link.
 * @csspart label - The text.
 * @key Enter, Space - Presses it. A link takes only Enter.
 */
export class SashButton extends FormElement {
  static override tagName = 'sash-button';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, motion, sizes, styles];

  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      ...FORWARDED_STATES,
      'aria-disabled',
      'commandfor',
      'popovertarget',
      READ_ONLY,
    ];
  }

  /** What it does to its form. Unlike `<button>`, it does nothing unless told to. */
  @attribute('button', { oneOf: TYPES }) type!: ButtonType;

  /** How much it stands out. */
  @attribute('default', { oneOf: VARIANTS }) variant!: ButtonVariant;

  /** Submitted under `name`, and the `returnValue` of a dialog that it closes. */
  @attribute('') value!: string;

  /** Shows a spinner and ignores presses. Unlike `disabled`, it keeps focus. */
  @attribute(false) loading!: boolean;

  /** What it does to `commandfor`: `show-modal`, `close`, `toggle-popover` and the like, or `--custom`. */
  @attribute('') command!: string;

  /** What it does to `popovertarget`. */
  @attribute('toggle', { oneOf: POPOVER_ACTIONS })
  popoverTargetAction!: (typeof POPOVER_ACTIONS)[number];

  /** Makes it a link. A `javascript:` URL is refused. */
  @attribute('') href!: string;

  /** Where the link opens. */
  @attribute('') target!: string;

  /** The link's relation to this page. */
  @attribute('') rel!: string;

  /** Makes the link a download, under this file name if it is not empty. */
  @attribute('') download!: string;

  /** Overrides the form's `target`. */
  @attribute('') formTarget!: string;

  /** Submits the form without validating it. */
  @attribute(false) formNoValidate!: boolean;

  #commandForElement: Element | null = null;
  #popoverTargetElement: Element | null = null;
  /** Keeps a custom error while its type bars it from validation, as `internals` cannot. */
  #customError: HTMLButtonElement | undefined;
  #renderedContent: Content | undefined;
  #isDescribed?: boolean;
  #isAttached = false;
  #stopTracking: (() => void) | undefined;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
    this.addEventListener('pointerdown', this.#onPointerDown, true);
  }

  /**
   * Overrides the form's `action`. A function is for React, which runs it as an action.
   * @attr formaction
   */
  get formAction(): string {
    return copySubmitAttributes(this).formAction;
  }

  set formAction(action: string | ((data: FormData) => unknown) | null | undefined) {
    this[writeAttribute]('formaction', typeof action === 'function' ? null : (action ?? null));
  }

  /**
   * Overrides the form's `enctype`.
   * @attr formenctype
   */
  get formEnctype(): string {
    return copySubmitAttributes(this).formEnctype;
  }

  set formEnctype(enctype: string | null | undefined) {
    this[writeAttribute]('formenctype', enctype ?? null);
  }

  /**
   * Overrides the form's `method`.
   * @attr formmethod
   */
  get formMethod(): string {
    return copySubmitAttributes(this).formMethod;
  }

  set formMethod(method: string | null | undefined) {
    this[writeAttribute]('formmethod', method ?? null);
  }

  /** The element that `command` is for, in place of `commandfor`. */
  get commandForElement(): Element | null {
    return this.#commandForElement ?? elementById(this, 'commandfor');
  }

  set commandForElement(element: Element | null) {
    this.#commandForElement = element;
    this.#trackTarget();
  }

  /** The popover that it opens and closes, in place of `popovertarget`. */
  get popoverTargetElement(): Element | null {
    return this.#popoverTargetElement ?? elementById(this, 'popovertarget');
  }

  set popoverTargetElement(element: Element | null) {
    this.#popoverTargetElement = element;
    this.#trackTarget();
  }

  /** Whether it takes part in validation, as only a submit button does. */
  override get willValidate(): boolean {
    return this.type === 'submit' && super.willValidate;
  }

  /** Whether it has a custom error. */
  override get validity(): ValidityState {
    return (this.type === 'submit' ? undefined : this.#customError?.validity) ?? super.validity;
  }

  /** @internal */
  protected override get [hasOwnLabel](): boolean {
    return !!this.textContent.trim();
  }

  get #content(): Content {
    return this[hasOwnLabel] ? 'text' : this.childElementCount === 1 ? 'icon' : 'other';
  }

  /** Makes a submit button invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customError ??= document.createElement('button');
    this.#customError.setCustomValidity(message);
    this.#updateValidity();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#isAttached = !isServer();
    this.#trackTarget();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#isAttached = false;
    this.#trackTarget();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name === READ_ONLY) dropReadOnly(this);
    // A tooltip adds this just after the button is connected, and before its ARIA is first passed on.
    if (name === 'aria-describedby' && !this.#isDescribed) return;
    super.attributeChangedCallback(name, old, text);
    if (name === 'type' && this.#customError) this.#updateValidity();
    if (!this.#isAttached || !INVOKER_ATTRIBUTES.includes(name)) return;
    // As on a native button, a new id takes the place of an element that was set.
    if (name === 'commandfor' && text) this.#commandForElement = null;
    if (name === 'popovertarget' && text) this.#popoverTargetElement = null;
    this.#trackTarget();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    patchRequestSubmit(this.form);
  }

  /** @internal */
  override [standIn](): void {
    takeImplicitClick(this);
  }

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    forwardLabels(this, control, labels);
    forwardAriaStates(this, control);
    this.#isDescribed = true;
  }

  protected override render(): TemplateResult {
    const { loading, isDisabled } = this;
    const isInert = loading || this.ariaDisabled === 'true';
    this.#renderedContent = this.#content;
    const classes = `${this.variant}${this.#renderedContent === 'icon' ? ' square' : ''}`;
    const content = html`
      <slot name="start"></slot>
      <slot part="label" @slotchange=${this.#onSlotChange}></slot>
      <slot name="end"></slot>
      ${loading ? html`<slot name="spinner"><i role="img" aria-label=${localize(this, strings.loading)}></i></slot>` : nothing}
    `;
    if (!this.href) {
      return html`
        <button
          id="control"
          part="button"
          class=${classes}
          aria-disabled=${isInert || nothing}
          ?disabled=${isDisabled}
        >
          ${content}
        </button>
      `;
    }
    const href = isDisabled ? undefined : safeUrl(this.href);
    return html`
      <a
        id="control"
        part="button"
        class=${href ? classes : `${classes} disabled`}
        role=${href ? nothing : 'link'}
        aria-disabled=${isInert || !href || nothing}
        href=${href ?? nothing}
        target=${this.target || nothing}
        rel=${this.rel || nothing}
        download=${this[readAttribute]('download') ?? nothing}
      >
        ${content}
      </a>
    `;
  }

  #onSlotChange(): void {
    if (this.#content !== this.#renderedContent) this.requestUpdate();
  }

  /** A press on a native popover's own button does not dismiss it, or the click would reopen it. */
  readonly #onPointerDown = (): void => {
    const target = this.commandForElement ?? this.popoverTargetElement;
    if (matches(target, '[popover]')) {
      (this.control as HTMLButtonElement).popoverTargetElement = target;
    }
  };

  readonly #onClick = (event: Event): void => {
    this.control.removeAttribute('popovertarget');
    if (this.loading || this.isDisabled) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (!this.href) defaultAction(event, this.#activate.bind(this, event.composedPath()));
  };

  #activate(path: EventTarget[]): void {
    const { form, type } = this;
    if (this.isDisabled) return;
    if (form && type === 'submit') {
      submitAs(this, HTMLFormElement.prototype.requestSubmit.bind(form));
    } else if (form && type === 'reset') HTMLFormElement.prototype.reset.call(form);
    else this.#invoke(path);
  }

  #invoke(path: EventTarget[]): void {
    const invocation = invocationOf(this);
    if (!invocation || isInnerClick(this, invocation, path)) return;
    const control = this.control as HTMLButtonElement;
    if (!invokeNatively(control, invocation, this.getAttribute('value'))) invoke(this, invocation);
  }

  #trackTarget(): void {
    const stop = this.#stopTracking;
    this.#stopTracking = undefined;
    stop?.();
    if (!this.#isAttached) return;
    const hasId = this.hasAttribute('commandfor') || this.hasAttribute('popovertarget');
    if (hasId || this.#commandForElement || this.#popoverTargetElement) {
      this.#stopTracking = trackExpanded(this);
    }
  }

  #updateValidity(): void {
    const message = this.type === 'submit' ? this.#customError?.validationMessage : '';
    this.internals.setValidity({ customError: !!message }, message);
  }
}
