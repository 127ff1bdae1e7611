import type { PropertyValues } from 'lit';
import { FORWARDED_ARIA, forwardAria } from '../core/aria.js';
import { attribute } from '../core/attribute.js';
import { SashElement } from '../core/element.js';
import { listen } from '../core/events.js';
import { SIZES, type Size } from '../theme/size.styles.js';
import { watchNativeFields } from './implicit-submission.js';

/**
 * The base of everything that belongs to a form. A subclass renders the native element that does
 * the work, with `id="control"`. It renders in the same instant as it changes, so that the native
 * element can answer for it at any time.
 */
export abstract class FormElement extends SashElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA];
  }

  /** The name that its value is submitted under. */
  @attribute('') name!: string;

  /** Whether it is out of use. A disabled `<fieldset>` around it has the same effect. */
  @attribute(false) disabled!: boolean;

  /** Its height and text size. */
  @attribute('medium', { oneOf: SIZES }) size!: Size;

  #disabledByTree = false;
  #rendering = false;
  /** Whether the first forwarding of ARIA, which waits for the neighbours, has happened. */
  #wired = false;

  constructor() {
    super();
    // Nothing tells of a label or description that arrives later, so look again when it matters.
    this.addEventListener('focusin', this.#forwardAria);
  }

  /**
   * Its form. The attribute takes a form's id, for an element that is outside it.
   * @attr form
   */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  // React sets a property in place of an attribute wherever one exists.
  set form(form: HTMLFormElement | string | null | undefined) {
    this.writeAttribute(
      'form',
      typeof form === 'string' ? form : (form?.getAttribute('id') ?? null),
    );
  }

  /** The `<label>` elements outside it that point at it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  protected get control(): HTMLElement {
    if (!this.hasUpdated) this.renderNow();
    return this.shadowPart('control');
  }

  protected get isDisabled(): boolean {
    return this.disabled || this.#disabledByTree;
  }

  /** Whether it shows a label of its own. If not, `<label>` elements outside it name it. */
  protected abstract get hasOwnLabel(): boolean;

  /** The elements in the shadow root that describe the control. */
  protected get descriptions(): Element[] {
    return [];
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
    super.connectedCallback();
    this.renderNow();
    this.onDisconnect(watchNativeFields(this.getRootNode()));
    // What it refers to may be inserted just after it, or not be parsed yet.
    queueMicrotask(this.#forwardAria);
    if (document.readyState === 'loading') {
      this.onDisconnect(listen(document, 'DOMContentLoaded', this.#forwardAria));
    }
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (this.hasUpdated) this.renderNow();
  }

  /** @internal A form that is not in the document has its fields too. */
  formAssociatedCallback(): void {
    if (this.isConnected) return;
    this.applyEarlyProperties();
    this.renderNow();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByTree = disabled;
    if (this.hasUpdated) this.refresh();
  }

  /** Carries out a pending render. */
  protected renderNow(): void {
    // A render can move focus, and so run listeners that change the element again.
    if (this.#rendering) return;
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
    this.renderNow();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.#wired) this.#forwardAria();
  }

  readonly #forwardAria = (): void => {
    this.#wired = true;
    const { control } = this;
    // Reading `labels` searches the whole tree, so only ask if there can be any.
    const mayHaveLabels = !this.hasOwnLabel && (this.id || this.closest('label'));
    const labels = mayHaveLabels ? ([...this.labels] as HTMLLabelElement[]) : [];
    // A label around the host is given as text: by reference it would take in the hint as well.
    forwardAria(
      this,
      control,
      labels.filter((label) => !label.contains(this)),
      this.descriptions,
    );
    if (labels.length)
      control.ariaLabel ??= labels.map((label) => label.textContent.trim()).join(' ');
  };
}
