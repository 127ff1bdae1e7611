import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { hasBrand, WINDOW } from '../../dom/brands.js';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { matches, unshadowed } from '../../dom/unshadowed.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { icon, SQUARE, SQUARES } from '../../element/icons.js';
import { builtIn } from '../../element/internal.js';
import { renderOnSlotChange } from '../../element/slots.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { goHome, hoist, isHoisted } from '../../overlay/hoist.js';
import { openLayers, type Layer } from '../../overlay/layers.js';
import { isShutIn, onFrameFocus, onNativeModalClose } from '../../overlay/outside-changes.js';
import type { LayerOptions } from '../../overlay/overlay.js';
import { bringToFront, raiseToasts, showAgain } from '../../overlay/restack.js';
import { showSurface } from '../../overlay/surface.js';
import { SashDialog } from '../dialog/dialog.js';
import { Frame } from './frame.js';
import { EDGES, type Edge } from './geometry.js';
import { styles } from './window.styles.js';

/** Pixels by which each new window is set off from the last, and how many steps there are. */
const CASCADE = 28;
const CASCADE_STEPS = 8;

const openWindows = (): Layer[] => openLayers().filter(({ host }) => hasBrand(host, WINDOW));

const CONTROL = 'button,a,input,label,select,textarea,summary,[contenteditable],[tabindex]';

/** Whether an event on the title bar is for a control in it. */
function isOnControl(event: Event): boolean {
  const path = event.composedPath();
  return path
    .slice(0, path.indexOf(event.currentTarget as Element))
    .some((node) => matches(node, CONTROL));
}

/**
 * A dialog that leaves the page usable. The user moves it, resizes it, and has several at once.
 *
 * @tag sash-window
 * @slot maximize-icon - The icon of the button that maximises it.
 * @slot restore-icon - That button's icon while it is maximised.
 * @fires {Event} move - The user has moved it. Read `x` and `y`.
 * @fires {Event} resize - The user has resized, maximised or restored it.
 * @csspart header - The title bar.
 * @csspart maximize-button - The button that maximises and restores it.
 * @cssprop [--sash-window-width=26rem] - Its width while it has no `width`.
 * @key Tab, Shift+Tab - Moves focus, which can leave it.
 * @key Arrows - On the title bar, moves it.
 * @key Shift+Arrows - On the title bar, resizes it.
 */
export class SashWindow extends SashDialog {
  static override tagName = 'sash-window';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [WINDOW] = true;
  static override styles: CSSResultGroup = [SashDialog.styles, styles];

  /** Pixels from the left of the viewport. Without it, it is centred. */
  @attribute(NaN) x!: number;

  /** Pixels from the top of the viewport. Without it, it is centred. */
  @attribute(NaN) y!: number;

  /** Its width in pixels. */
  @attribute(NaN) width!: number;

  /** Its height in pixels. Without it, it fits its content. */
  @attribute(NaN) height!: number;

  /** Whether it fills the viewport. */
  @attribute(false) maximized!: boolean;

  #frame: Frame | undefined;
  #layer: Layer | undefined;
  #raising = false;

  protected override layer(): LayerOptions {
    return {
      closedBy: () => {
        // Escape in a field of the page is about that field.
        const active = activeElement();
        return unshadowed(active)?.matches(':read-write') && !contains(this, active)
          ? 'none'
          : this.closedBy;
      },
      dismiss: this.dismiss,
      orphaned: () => {
        // It outlives the menu or dialog that it was opened from, unless it is declared in there.
        if (isHoisted(this)) queueMicrotask(this.#returnHome);
        else if (isShutIn(this)) this.close('');
      },
    };
  }

  protected override present(layer?: Layer): () => void {
    const { surface } = this;
    const others = openWindows().length - 1;
    this.#layer = layer;
    hoist(this);
    showSurface(surface);
    raiseToasts();
    this.#frame ??= new Frame(this, surface);
    return undoAll(
      this.#frame.watch((others % CASCADE_STEPS) * CASCADE),
      this.enter(),
      onNativeModalClose(this, this.#returnHome),
      onFrameFocus((frame) => {
        if (contains(this, frame)) this.#raise();
      }),
      listen(surface, 'focusin', this.#raise, true),
      listen(surface, 'pointerdown', this.#raise, true),
    );
  }

  protected override exited(): void {
    this.#layer = undefined;
    goHome(this);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.presented) this.#frame?.layOut();
  }

  protected override renderSurface(): TemplateResult {
    const { maximized } = this;
    const maximizeButton = html`
      <button
        part="maximize-button"
        class="icon"
        aria-label=${localize(this, maximized ? strings.restore : strings.maximize)}
        @click=${this.#toggleMaximized}
      >
        <slot name=${maximized ? 'restore-icon' : 'maximize-icon'}>
          ${icon(maximized ? SQUARES : SQUARE)}
        </slot>
      </button>
    `;
    const titleBar = html`
      <div
        id="header"
        part="header"
        role="toolbar"
        tabindex="0"
        aria-label=${localize(this, strings.titleBar)}
        aria-describedby=${maximized ? nothing : 'keys'}
        @pointerdown=${this.#onPress}
        @dblclick=${this.#onDoubleClick}
        @keydown=${this.#onKeyDown}
      >
        ${this.renderHeading(maximizeButton)}
      </div>
      <span id="keys" hidden>${localize(this, strings.titleBarKeys)}</span>
    `;
    // Chromium takes any dialog in the top layer for a modal one, unless it is told.
    return html`
      <dialog
        id="surface"
        part="panel"
        class="card ${maximized ? 'maximized' : ''}"
        popover="manual"
        aria-modal="false"
        tabindex="-1"
        @slotchange=${renderOnSlotChange}
      >
        ${this.renderSections(titleBar)}
        ${EDGES.map((edge) => html`<i data-edge=${edge} @pointerdown=${this.#onPress}></i>`)}
      </dialog>
    `;
  }

  readonly #raise = (): void => {
    const layer = this.#layer;
    const inFront = openWindows().findLast(({ host }) => host === this || !contains(this, host));
    if (!layer || inFront === layer || this.#raising) return;
    this.#raising = true;
    bringToFront(layer);
    this.#raising = false;
  };

  readonly #returnHome = (): void => {
    if (!this.#layer || !this.presented) return;
    const active = activeElement();
    hoist(this);
    if (isShutIn(this)) this.close('');
    if (!this.isConnected || !this.open) return;
    showAgain(this.#layer);
    unshadowed(active)?.focus({ preventScroll: true });
  };

  #onPress(event: PointerEvent): void {
    const { edge } = (event.currentTarget as HTMLElement).dataset;
    if (!isOnControl(event)) this.#frame?.drag(event, edge as Edge | undefined);
  }

  #onDoubleClick(event: Event): void {
    if (!isOnControl(event)) this.#toggleMaximized();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (unshadowed(event.target as Node).getRootNode() === this.renderRoot)
      this.#frame?.nudge(event);
  }

  #toggleMaximized(): void {
    this.maximized = !this.maximized;
    this.performUpdate();
    this.dispatchEvent(new Event('resize'));
  }
}
