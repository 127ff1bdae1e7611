import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { FORWARDED_ARIA, forwardAria } from '../../core/aria.js';
import { setAttribute } from '../../core/set-attribute.js';
import { attribute } from '../../core/attribute.js';
import { acceptCommands, commandTarget } from '../../core/commands.js';
import { contains } from '../../core/composed-tree.js';
import { listen, undoAll } from '../../core/events.js';
import { AnchoredOverlay } from '../../overlay/anchored-overlay.js';
import { anchored } from '../../overlay/anchored-overlay.styles.js';
import { confineFocus } from '../../overlay/confine-focus.js';
import { trapFocus, wrapFromContainer } from '../../overlay/focus-trap.js';
import { focusFirst } from '../../core/focus-first.js';
import { focusInitial, tabStops } from '../../overlay/focus.js';
import { dismissUnrelated } from '../../overlay/dismissal.js';
import { CLOSED_BY, type ClosedBy, type Layer } from '../../overlay/layers.js';
import { openOnInterest } from '../../overlay/interest.js';
import type { LayerOptions, ShowOptions } from '../../overlay/overlay.js';
import { card } from '../../overlay/card.styles.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { PLACEMENTS, type Placement } from '../../overlay/placement.js';
import { base } from '../../theme/base.styles.js';
import { styles } from './popover.styles.js';

const TRIGGERS = ['click', 'hover', 'focus', 'manual'] as const;
export type PopoverTrigger = (typeof TRIGGERS)[number];

const HOVER_DELAY = 200;
const TEXT_FIELD = /^(text|textarea|search|email|password|tel|url|number)$/;

/**
 * A box of any content beside its trigger. The rest of the page stays usable.
 *
 * @tag sash-popover
 * @slot - The content.
 * @csspart panel - The box around the content.
 * @csspart arrow - The arrow.
 * @cssprop [--sash-popover-width=20rem] - The most that it grows to.
 */
export class SashPopover extends AnchoredOverlay {
  static override tagName = 'sash-popover';
  static override styles: CSSResultGroup = [base, overlay, card, anchored, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA];
  }

  /** Where it goes if there is room. */
  @attribute('bottom', { oneOf: PLACEMENTS }) placement!: Placement;

  /** What on the trigger opens it. `hover` also answers to keyboard focus and to a tap. */
  @attribute('click', { oneOf: TRIGGERS }) trigger!: PopoverTrigger;

  /** What closes it: `any` is Escape or an outside press, and `closerequest` is Escape alone. */
  @attribute('any', { oneOf: CLOSED_BY }) closedBy!: ClosedBy;

  /** Its accessible name. Without one it is named after its trigger. */
  @attribute('') label!: string;

  /** Whether an arrow points at the anchor. */
  @attribute(false) arrow!: boolean;

  /** Whether focus moves inside on opening, and stays there until it closes. */
  @attribute(false) trap!: boolean;

  /** The same as `show()`, under the name that native popovers have for it. */
  override showPopover(options?: ShowOptions): void {
    this.show(options);
  }

  /** The same as `close()`. */
  override hidePopover(): void {
    this.close();
  }

  /** Opens it if it is closed and closes it if it is open. Returns whether it is now open. */
  override togglePopover(options?: boolean | (ShowOptions & { force?: boolean })): boolean {
    const { force = !this.open, source } =
      typeof options === 'object' ? options : { force: options, source: undefined };
    if (force) this.show({ source });
    else this.close();
    return this.open;
  }

  protected override connected(): void {
    super.connected();
    this.onDisconnect(acceptCommands(this));
  }

  protected override bind(trigger: HTMLElement): () => void {
    if (this.trigger === 'manual') return undoAll();
    const toggles = this.trigger === 'click';
    const stopClicks = listen(trigger, 'click', (event) => {
      if (event.composedPath().includes(this) || commandTarget(trigger) === this) return;
      if (!this.open) dismissUnrelated(trigger);
      this.togglePopover(toggles ? undefined : true);
    });
    if (!toggles) {
      const options = this.trigger === 'hover' ? { delay: () => HOVER_DELAY } : {};
      return undoAll(stopClicks, openOnInterest(this, trigger, options));
    }
    const hasPopup = trigger.getAttribute('aria-haspopup');
    trigger.ariaHasPopup ??= 'dialog';
    trigger.ariaExpanded = String(this.open);
    return undoAll(stopClicks, () => {
      setAttribute(trigger, 'aria-haspopup', hasPopup);
      trigger.ariaExpanded = null;
    });
  }

  protected override toggled(was: boolean): void {
    super.toggled(was);
    const commander = this.source && commandTarget(this.source) === this ? this.source : undefined;
    for (const button of [commander, this.trigger === 'click' ? this.triggerElement : undefined]) {
      if (button) button.ariaExpanded = String(!was);
    }
  }

  /** Going backwards, Chromium skips a popover whose invoker only delegates its focus. */
  protected override invoker(source: HTMLElement): HTMLElement | undefined {
    const isRendered = (stop: Element): boolean => stop.checkVisibility();
    return source.shadowRoot
      ? (tabStops(source).findLast(isRendered) as HTMLElement | undefined)
      : source;
  }

  protected override layer(): LayerOptions {
    return { closedBy: () => this.closedBy, trapsFocus: this.trap };
  }

  protected override present(layer: Layer): () => void {
    const stopFollowing = super.present(layer);
    const { surface } = layer;
    // Opened by a passing pointer or by focus, it leaves focus where the user has it.
    if (this.trap || this.trigger === 'click' || this.trigger === 'manual') {
      focusInitial(
        surface,
        () => (this.trap ? [...tabStops(surface), surface] : []),
        () => this.presented,
      );
    }
    if (this.trap) return undoAll(stopFollowing, confineFocus(layer));

    // Firefox skips a popover whose invoker is a text field.
    const enterFromField = (event: KeyboardEvent): void => {
      if (event.key !== 'Tab' || event.shiftKey || event.defaultPrevented) return;
      const field = event.composedPath()[0] as HTMLInputElement;
      const isInvoker =
        layer.source && field === this.invoker(layer.source) && TEXT_FIELD.test(field.type);
      if (isInvoker && focusFirst(tabStops(surface))) event.preventDefault();
    };
    return undoAll(stopFollowing, listen(layer.source ?? this, 'keydown', enterFromField));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.used) return;
    const opener = this.triggerElement ?? this.source;
    const namedByOpener = opener && !this.label && !contains(opener, this);
    forwardAria(this, this.surface, namedByOpener ? [opener] : []);
    if (this.label) this.surface.ariaLabel ??= this.label;
  }

  protected override renderSurface(): TemplateResult {
    const content = html`
      <div part="panel" class="card"><slot></slot></div>
      <i part="arrow" ?hidden=${!this.arrow}></i>
    `;
    return html`
      <div
        id="surface"
        role="dialog"
        aria-label=${this.label || nothing}
        popover="manual"
        tabindex="-1"
        @keydown=${this.trap ? wrapFromContainer : null}
      >
        ${trapFocus(content, this.trap)}
      </div>
    `;
  }
}
