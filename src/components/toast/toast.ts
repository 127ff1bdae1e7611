import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { TIME_TO_NOTICE } from '../../dom/announcer.js';
import { TOAST } from '../../dom/brands.js';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
import { swipeToDismiss } from '../../dom/swipe.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { CROSS, DANGER, icon, INFO, SUCCESS, WARNING } from '../../element/icons.js';
import { builtIn } from '../../element/internal.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { card } from '../../overlay/card.styles.js';
import { closeUnlessCancelled } from '../../overlay/events.js';
import { goHome, hoist, isHoisted } from '../../overlay/hoist.js';
import { raiseFollowers } from '../../overlay/layer-stack.js';
import { isShutIn } from '../../overlay/outside-changes.js';
import { Overlay, type LayerOptions } from '../../overlay/overlay.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { SHORTCUT, listenForShortcut } from './focus-shortcut.js';
import { announceIfBlocked, followFullScreen, fullScreenParent } from './full-screen.js';
import { rewrite, roomChanged } from './internal.js';
import {
  arrange,
  edgeOf,
  hasRoom,
  joinPile,
  TOAST_PLACEMENTS,
  type ToastPlacement,
} from './pile.js';
import { isFromQueue, leaveQueue, stopWaiting } from './queue.js';
import { Timer } from './timer.js';
import { styles } from './toast.styles.js';

const VARIANTS = ['neutral', 'info', 'success', 'warning', 'danger'] as const;
export type ToastVariant = (typeof VARIANTS)[number];

/** Time enough to reach the button, by keyboard too. */
export const DURATION_WITH_ACTION = 10_000;

const ICONS = { neutral: '', info: INFO, success: SUCCESS, warning: WARNING, danger: DANGER };

/**
 * A short message that goes away by itself. It stays above modals and an element in full screen,
 * and takes focus only on F8. A swipe closes it.
 *
 * @tag sash-toast
 * @slot - The message.
 * @slot icon - An icon in place of the variant's.
 * @slot action - Your own button, in place of the `action` attribute.
 * @slot close-icon - The icon of the close button.
 * @fires {Event} action - The action button was pressed. The toast closes unless this is cancelled.
 * @fires {Event} cancel - The user wants it closed, or its time is up. Can be cancelled.
 * @cssstate waiting - It is open, but hidden until the screen has room for it.
 * @csspart panel - The box.
 * @csspart message - The message.
 * @csspart action-button - The action button.
 * @csspart close-button - The close button.
 * @cssprop [--sash-toast-placement=bottom] - The `placement` of toasts that have none.
 * @cssprop [--sash-toast-width=24rem] - Its width, on a screen that is wide enough.
 * @key F8 - Moves focus into the newest toast.
 * @key Escape - Closes it, while focus is inside.
 */
export class SashToast extends Overlay {
  static override tagName = 'sash-toast';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [TOAST] = true;
  static override styles: CSSResultGroup = [base, icons, overlay, card, styles];

  /** Its icon and colour. `danger` interrupts a screen reader; the others wait their turn. */
  @attribute('neutral', { oneOf: VARIANTS }) variant!: ToastVariant;

  /** Milliseconds that it stays, not counting hover, focus or a hidden tab. `0` is until closed. */
  @attribute(5000) duration!: number;

  /** The text of an action button. */
  @attribute('') action!: string;

  /** Its place on the screen. Without one, `--sash-toast-placement` decides. */
  @attribute('', { oneOf: TOAST_PLACEMENTS }) placement!: ToastPlacement | '';

  /** Whether it tells of work that is under way. It then shows a spinner, and does not time out. */
  @attribute(false) pending!: boolean;

  #announced = false;
  #announcement: number | undefined;
  #removedOnPurpose = false;
  #stopWatchingDialogs: (() => void) | undefined;
  /** It has one while it is presented. */
  #timer: Timer | undefined;

  /** Closes it, or takes it out of the line if it is waiting for room. */
  override close(): void {
    stopWaiting(this);
    super.close();
  }

  /** Removes it, or takes it out of the line if it is waiting for room. */
  override remove(): void {
    stopWaiting(this);
    this.#removedOnPurpose = true;
    super.remove();
    this.#removedOnPurpose = false;
    goHome(this);
  }

  override disconnectedCallback(): void {
    // Whoever emptied or removed the modal did not know that this had moved into it.
    const evicted = !this.isConnected && !this.#removedOnPurpose && isHoisted(this);
    if (evicted && isFromQueue(this)) {
      queueMicrotask(() => {
        if (this.open && !this.isConnected) document.body.append(this);
      });
    }
    super.disconnectedCallback();
    if (evicted && this.open && this.parentNode) goHome(this);
  }

  /** @internal Replaces the message, which is then announced and timed as a new one. */
  [rewrite](message: string | Node): void {
    const old = [...this.childNodes].filter(
      (node) => !(node instanceof Element && node.getAttribute('slot')),
    );
    for (const node of old) if (node !== message) node.remove();
    if (!old.some((node) => node === message)) this.append(message);
    this.#start();
  }

  /** @internal */
  [roomChanged](): void {
    this.#start();
  }

  protected override layer(): LayerOptions {
    return {
      // Escape is for the dialog that the user is working in, unless they came here.
      closedBy: () => (contains(this, activeElement()) ? 'closerequest' : 'none'),
      escapeOnly: true,
      dismiss: this.#dismiss,
      orphaned: () => {
        if (!isHoisted(this)) this.close();
      },
      modalChanged: () => {
        this.#raiseAboveModal();
        if (isShutIn(this)) this.close();
      },
    };
  }

  protected override present(): () => void {
    const { surface } = this;
    this.#raiseAboveModal();
    const undo = undoAll(
      joinPile(surface),
      listenForShortcut(this),
      followFullScreen(() => {
        this.#raiseAboveModal();
      }),
      swipeToDismiss(surface, {
        directions: () => ['left', 'right', edgeOf(surface) === 'top' ? 'up' : 'down'],
        dismiss: this.#dismiss,
      }),
    );
    this.#timer = new Timer(surface, this.#dismiss);
    this.#start();
    return () => {
      clearTimeout(this.#announcement);
      this.#announced = false;
      this.#timer?.stop();
      this.#timer = undefined;
      this.toggleState('waiting', false);
      this.#stopWatchingDialogs?.();
      undo();
    };
  }

  protected override exited(): void {
    goHome(this);
    leaveQueue(this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('action') && !this.action) this.#releaseActionButton();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('duration') || changed.has('pending')) this.#restartTimer();
    if (changed.has('placement') && this.#timer) arrange();
  }

  protected override renderSurface(): TemplateResult {
    const { variant, action } = this;
    const variantIcon = ICONS[variant] ? icon(ICONS[variant]) : nothing;
    return html`
      <div id="surface" part="panel" class="card ${variant}" popover="manual">
        <slot name="icon">${this.pending ? html`<i class="spinner"></i>` : variantIcon}</slot>
        <div part="message" role=${variant === 'danger' ? 'alert' : 'status'}>
          <div aria-hidden=${this.#announced ? nothing : 'true'}><slot></slot></div>
        </div>
        <slot name="action">
          <button
            part="action-button"
            aria-keyshortcuts=${SHORTCUT}
            ?hidden=${!action}
            @click=${this.#onAction}
          >
            ${action}
          </button>
        </slot>
        <button
          part="close-button"
          class="icon"
          aria-label=${localize(this, strings.close)}
          @click=${this.#dismiss}
        >
          <slot name="close-icon">${icon(CROSS)}</slot>
        </button>
      </div>
    `;
  }

  /** Gets above the top modal or the full screen: inside it in the tree, and after it in the top layer. */
  #raiseAboveModal(): void {
    const { surface } = this;
    // One that is already on the screen does not make its entrance again.
    const entered = surface.matches(':popover-open') || !!this.#timer;
    hoist(this, fullScreenParent());
    if (!this.isConnected) return;
    surface.togglePopover(false);
    surface.showPopover();
    if (entered) for (const animation of surface.getAnimations()) animation.finish();
    raiseFollowers();

    this.#stopWatchingDialogs?.();
    const roots = [document, this.getRootNode()];
    this.#stopWatchingDialogs = undoAll(
      ...roots.map((root) => listen(root, 'beforetoggle', this.#onDialogToggle, true)),
    );
  }

  /** The stack does not know of native dialogs. Their `toggle` can come a frame too late. */
  readonly #onDialogToggle = ({ target }: Event): void => {
    if (!(target instanceof HTMLDialogElement)) return;
    requestAnimationFrame(() => {
      if (this.presented) this.#raiseAboveModal();
    });
  };

  /** Announces the message and starts its time, or calls both off while it has no room. */
  #start(): void {
    if (!this.#timer) return;
    this.toggleState('waiting', !hasRoom(this.surface));
    this.#restartTimer();
    // The message is its own live region, so it is hidden from screen readers until they know that.
    clearTimeout(this.#announcement);
    this.#announced = false;
    this.requestUpdate();
    if (!hasRoom(this.surface)) return;
    this.#announcement = setTimeout(() => {
      this.#announced = true;
      this.requestUpdate();
      announceIfBlocked(this.surface, this.textContent, this.variant === 'danger');
    }, TIME_TO_NOTICE);
  }

  #restartTimer(): void {
    this.#timer?.restart(this.pending || !hasRoom(this.surface) ? 0 : this.duration);
  }

  /** The button is about to go. A keyboard stays in the toast; a click must not stop its time. */
  #releaseActionButton(): void {
    const button = this.shadowRoot?.querySelector<HTMLElement>('[part=action-button]:focus');
    if (!button?.matches(':focus-visible')) button?.blur();
    else this.surface.querySelector<HTMLElement>('[part=close-button]')?.focus();
  }

  readonly #dismiss = (): void => {
    closeUnlessCancelled(this);
  };

  #onAction(): void {
    if (this.dispatchEvent(new Event('action', { cancelable: true }))) this.close();
  }
}
