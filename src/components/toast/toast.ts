import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { Countdown } from '../../async/countdown.js';
import { TIME_TO_NOTICE } from '../../dom/announcer.js';
import { TOAST } from '../../dom/brands.js';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { listen, undoAll } from '../../dom/events.js';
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
import { watchAttention } from './attention.js';
import { SHORTCUT, listenForShortcut } from './focus-shortcut.js';
import { joinPile } from './pile.js';
import { isFromQueue, leaveQueue, stopWaiting } from './queue.js';
import { styles } from './toast.styles.js';

const VARIANTS = ['neutral', 'info', 'success', 'warning', 'danger'] as const;
export type ToastVariant = (typeof VARIANTS)[number];

const ICONS = { neutral: '', info: INFO, success: SUCCESS, warning: WARNING, danger: DANGER };

/**
 * A short message that goes away by itself. It stays above modals, and takes focus only on F8.
 *
 * @tag sash-toast
 * @slot - The message.
 * @slot icon - An icon in place of the variant's.
 * @slot action - Your own button, in place of the `action` attribute.
 * @slot close-icon - The icon of the close button.
 * @fires {Event} action - The action button was pressed. The toast closes unless this is cancelled.
 * @fires {Event} cancel - The user wants it closed, or its time is up. Can be cancelled.
 * @csspart panel - The box.
 * @csspart message - The message.
 * @csspart action-button - The action button.
 * @csspart close-button - The close button.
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

  #announced = false;
  #removedOnPurpose = false;
  #stopWatchingDialogs: (() => void) | undefined;
  #stopCountdown: (() => void) | undefined;

  /** Closes it, or takes it out of the line if it is waiting for room. */
  override close(): void {
    stopWaiting(this);
    super.close();
  }

  override remove(): void {
    this.#removedOnPurpose = true;
    super.remove();
    this.#removedOnPurpose = false;
  }

  override disconnectedCallback(): void {
    // Whoever emptied or removed the modal did not know that `toast()` had moved this into it.
    const evicted = !this.isConnected && !this.#removedOnPurpose && isHoisted(this);
    if (evicted && isFromQueue(this)) {
      queueMicrotask(() => {
        if (this.open && !this.isConnected) document.body.append(this);
      });
    }
    super.disconnectedCallback();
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
    this.#raiseAboveModal();
    this.#restartCountdown();
    const leavePile = joinPile(this.surface);
    const stopShortcut = listenForShortcut(this);
    // The message is its own live region, so it is hidden from screen readers until they know that.
    const announcement = setTimeout(() => {
      this.#announced = true;
      this.requestUpdate();
    }, TIME_TO_NOTICE);
    return () => {
      clearTimeout(announcement);
      this.#announced = false;
      this.#stopCountdown?.();
      this.#stopWatchingDialogs?.();
      stopShortcut();
      leavePile();
    };
  }

  protected override exited(): void {
    goHome(this);
    leaveQueue(this);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('duration') && this.presented) this.#restartCountdown();
  }

  protected override renderSurface(): TemplateResult {
    const { variant, action } = this;
    return html`
      <div id="surface" part="panel" class="card ${variant}" popover="manual">
        <slot name="icon">${ICONS[variant] ? icon(ICONS[variant]) : nothing}</slot>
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

  /** Gets above the top modal: inside it in the tree, and after it in the top layer. */
  #raiseAboveModal(): void {
    const { surface } = this;
    // One that is already on the screen does not make its entrance again.
    const entered = surface.matches(':popover-open') || this.#announced;
    hoist(this);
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

  #restartCountdown(): void {
    this.#stopCountdown?.();
    this.#stopCountdown = undefined;
    if (!this.duration) return;
    const countdown = new Countdown(this.duration, { onEnd: this.#dismiss });
    this.#stopCountdown = undoAll(
      watchAttention(this.surface, countdown.setPaused.bind(countdown)),
      countdown.stop.bind(countdown),
    );
  }

  readonly #dismiss = (): void => {
    closeUnlessCancelled(this);
  };

  #onAction(): void {
    if (this.dispatchEvent(new Event('action', { cancelable: true }))) this.close();
  }
}
