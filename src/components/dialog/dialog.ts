import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { forwardAria, FORWARDED_ARIA } from '../../dom/aria.js';
import { setAttribute } from '../../dom/attributes.js';
import { acceptCommands } from '../../dom/commands.js';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { undoAll } from '../../dom/events.js';
import { matches, unshadowed } from '../../dom/unshadowed.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { CROSS, icon } from '../../element/icons.js';
import { builtIn } from '../../element/internal.js';
import { hasSlotted, renderOnSlotChange } from '../../element/slots.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { card } from '../../overlay/card.styles.js';
import { handleCloseRequest } from '../../overlay/close-requests.js';
import { showGuardedModal, trapFocus, wrapFromContainer } from '../../overlay/focus-trap.js';
import { focusInitial, tabStops } from '../../overlay/focus.js';
import { CLOSED_BY, topModal, type ClosedBy } from '../../overlay/layers.js';
import { modality, recoverFocus } from '../../overlay/modality.js';
import { ignoreRestOfOpeningClick } from '../../overlay/opening-click.js';
import { Overlay, type LayerOptions, type ShowOptions } from '../../overlay/overlay.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { prose } from '../../theme/prose.styles.js';
import { closeOnDialogSubmit } from './dialog-form.js';
import { styles } from './dialog.styles.js';
import { Scrolling } from './scrolling.js';

/**
 * A modal dialog with a title, a body that scrolls and a footer.
 *
 * @tag sash-dialog
 * @slot - The body. A `<form method="dialog">` in it closes the dialog when it is submitted.
 * @slot label - The title, in place of the `label` attribute.
 * @slot footer - The buttons.
 * @slot close-icon - The icon of the close button.
 * @fires {Event} cancel - The user or `requestClose()` wants it closed. Can be cancelled.
 * @fires {Event} close - It has closed. Read `returnValue`.
 * @csspart panel - The `<dialog>` element.
 * @csspart header - The row with the title and the close button.
 * @csspart label - The title.
 * @csspart close-button - The close button.
 * @csspart body - The area that scrolls. Where room is short, the whole panel does.
 * @csspart footer - The row of buttons.
 * @cssprop [--sash-dialog-width=30rem] - Its width, on a screen that is wide enough.
 * @key Escape - Closes it, unless `closedby` is `none`.
 * @key Up, Down, Page Up, Page Down, Home, End - Scrolls the body, also from a button of the header or footer.
 * @key Tab, Shift+Tab - Moves focus, which stays inside.
 */
export class SashDialog extends Overlay {
  static override tagName = 'sash-dialog';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, icons, overlay, card, styles, prose];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA, 'role'];
  }

  /** The title, which is also its accessible name. */
  @attribute('') label!: string;

  /**
   * What lets the user close it: `closerequest` is Escape and the close button, `any` adds a press
   * on the backdrop, and `none` leaves only your own buttons.
   */
  @attribute('closerequest', { oneOf: CLOSED_BY }) closedBy!: ClosedBy;

  #returnValue = '';
  #isAlert = false;
  #cancelling = false;
  /** Whether `returnValue` was set since the last `cancel` event began. */
  #answered = false;

  constructor() {
    super();
    closeOnDialogSubmit(this);
  }

  /** The value that it was last closed with. A closing by the user that has no value empties it. */
  get returnValue(): string {
    return this.#returnValue;
  }

  set returnValue(value: string | number | boolean | null) {
    this.#returnValue = String(value);
    this.#answered = true;
  }

  /** The same as `show()`, under the name that `<dialog>` has for it. */
  showModal(options?: ShowOptions): void {
    this.show(options);
  }

  /** Closes it, and sets `returnValue` if a value is given. */
  override close(value?: string): void {
    if (this.open && value !== undefined) this.returnValue = value;
    super.close();
  }

  /** Fires `cancel`, and closes it unless a listener prevents that. */
  requestClose(value?: string): void {
    if (!this.open || this.#cancelling) return;
    this.#cancelling = true;
    this.#answered = false;
    const allowed = this.dispatchEvent(new Event('cancel', { cancelable: true }));
    this.#cancelling = false;
    // A listener may have given a value to a closing that had none.
    if (allowed) this.close(value === '' && (this.#answered as boolean) ? undefined : value);
  }

  protected override connected(): void {
    this.onDisconnect(acceptCommands(this));
  }

  protected override toggled(was: boolean): void {
    super.toggled(was);
    if (was) setTimeout(() => this.dispatchEvent(new Event('close')));
  }

  protected override layer(): LayerOptions {
    return {
      modal: modality,
      trapsFocus: true,
      closedBy: () => this.closedBy,
      dismiss: this.dismiss,
      orphaned: () => {
        this.close('');
      },
    };
  }

  protected override present(): () => void {
    const dialog = this.surface as HTMLDialogElement;
    const stopIgnoring = ignoreRestOfOpeningClick();
    showGuardedModal(dialog);
    return undoAll(this.enter(), recoverFocus(this, dialog), stopIgnoring, () => {
      const active = activeElement();
      dialog.close();
      // WebKit takes focus from a modal above, when one below it closes.
      if (topModal() && !contains(this, active)) unshadowed(active)?.focus({ preventScroll: true });
    });
  }

  /** Moves focus into the surface, which is on the screen by now. Returns what to do on closing. */
  protected enter(): () => void {
    const { surface } = this;
    const [header, body, footer] = ['header', 'body', 'footer'].map((id) =>
      this.shadowPart(id),
    ) as [HTMLElement, HTMLElement, HTMLElement];
    const scrolling = new Scrolling({ surface, header, body, footer });
    const stop = scrolling.start(this.children);
    focusInitial(
      surface,
      () => {
        scrolling.update();
        return [...[body, footer, header].flatMap(tabStops), surface];
      },
      () => this.presented,
    );
    return stop;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.used) return;
    const { surface } = this;
    const isAlert = /\balertdialog\b/i.test(this.getAttribute('role') ?? '');
    // Only on a change, since the dialog service or a subclass may have given the surface a role.
    if (isAlert !== this.#isAlert) setAttribute(surface, 'role', isAlert ? 'alertdialog' : null);
    this.#isAlert = isAlert;
    const isDescribedByBody =
      matches(surface, '[role=alertdialog]') &&
      !this.matches('[aria-description],[aria-describedby]');
    forwardAria(
      this,
      surface,
      [this.shadowPart('label')],
      isDescribedByBody ? [this.shadowPart('body')] : [],
    );
  }

  /** The title and the close button, with `between` them whatever else the header has. */
  protected renderHeading(between?: TemplateResult): TemplateResult {
    return html`
      <h2 id="label" part="label" ?hidden=${!this.label && !hasSlotted(this, 'label')}>
        <slot name="label">${this.label}</slot>
      </h2>
      ${between}
      <button
        part="close-button"
        class="icon"
        aria-label=${localize(this, strings.close)}
        ?hidden=${this.closedBy === 'none'}
        @click=${this.dismiss}
      >
        <slot name="close-icon">${icon(CROSS)}</slot>
      </button>
    `;
  }

  /** `header`, and the body and the footer under it. */
  protected renderSections(header: TemplateResult): TemplateResult {
    return html`
      ${header}
      <div id="content">
        <div id="body" part="body"><slot></slot></div>
        <div id="footer" part="footer" ?hidden=${!hasSlotted(this, 'footer')}>
          <slot name="footer"></slot>
        </div>
      </div>
    `;
  }

  protected override renderSurface(): TemplateResult {
    const header = html`<div id="header" part="header">${this.renderHeading()}</div>`;
    return html`
      <dialog
        id="surface"
        part="panel"
        class="card"
        popover="manual"
        tabindex="-1"
        @slotchange=${renderOnSlotChange}
        @keydown=${wrapFromContainer}
        @cancel=${this.#onNativeCancel}
        @close=${this.#onNativeClose}
      >
        ${trapFocus(this.renderSections(header))}
      </dialog>
    `;
  }

  protected readonly dismiss = (): void => {
    this.requestClose('');
  };

  /** A close request from the browser: Escape or Android's Back. A file input's also bubbles. */
  #onNativeCancel(event: Event): void {
    if (event.target !== this.surface) return;
    event.preventDefault();
    handleCloseRequest();
  }

  /** The browser overrules a second veto in a row and shuts the dialog. */
  #onNativeClose(): void {
    const dialog = this.surface as HTMLDialogElement;
    if (this.presented && !dialog.open) dialog.showModal();
  }
}
