import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { listen, undoAll } from '../../dom/events.js';
import { focusFirst } from '../../dom/focus-first.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { anchored, arrow } from '../../overlay/anchored-overlay.styles.js';
import { card } from '../../overlay/card.styles.js';
import { closeUnlessCancelled } from '../../overlay/events.js';
import { focusInitial, tabStops } from '../../overlay/focus.js';
import { confineFocus, trapFocus, wrapFromContainer } from '../../overlay/focus-trap.js';
import { openOnInterest } from '../../overlay/interest.js';
import { CLOSED_BY, type ClosedBy, type Layer } from '../../overlay/layers.js';
import type { LayerOptions } from '../../overlay/overlay.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { PLACEMENTS, type Placement } from '../../overlay/placement.js';
import { Popup } from '../../overlay/popup.js';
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
 * @fires {Event} cancel - Escape or an outside press wants it closed. Can be cancelled.
 * @csspart panel - The box around the content.
 * @csspart arrow - The arrow.
 * @cssprop [--sash-popover-width=20rem] - The most that it grows to.
 * @key Enter, Space - On a `click` trigger, opens or closes it.
 * @key Tab - Enters it from its trigger. With `trap`, focus stays inside.
 * @key Escape - Closes it, unless `closedby` is `none`.
 */
export class SashPopover extends Popup {
  static override tagName = 'sash-popover';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, overlay, card, anchored, arrow, styles];

  /** Where it goes if there is room. */
  @attribute('bottom', { oneOf: PLACEMENTS }) placement!: Placement;

  /** What on the trigger opens it. `hover` also answers to keyboard focus and to a tap. */
  @attribute('click', { oneOf: TRIGGERS }) trigger!: PopoverTrigger;

  /** What closes it: `any` is Escape or an outside press, and `closerequest` is Escape alone. */
  @attribute('any', { oneOf: CLOSED_BY }) closedBy!: ClosedBy;

  /** Whether an arrow points at the anchor. */
  @attribute(false) arrow!: boolean;

  /** Whether focus moves inside on opening, and stays there until it closes. */
  @attribute(false) trap!: boolean;

  protected override bind(trigger: HTMLElement): () => void {
    if (this.trigger === 'manual') return undoAll();
    if (this.trigger === 'click') return this.bindButton(trigger, 'dialog');
    const options = this.trigger === 'hover' ? { hoverDelay: () => HOVER_DELAY } : {};
    return undoAll(this.bindClick(trigger, true), openOnInterest(this, trigger, options));
  }

  protected override layer(): LayerOptions {
    return {
      closedBy: () => this.closedBy,
      trapsFocus: this.trap,
      dismiss: () => {
        closeUnlessCancelled(this);
      },
    };
  }

  protected override present(layer: Layer): () => void {
    const stopFollowing = super.present(layer);
    const { surface } = layer;
    const panel = surface.querySelector('.card');
    // Not `scrollTo(0, 0)`, which leaves WebKit where keys had scrolled it.
    if (panel) panel.scrollTop = 0;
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
        layer.source &&
        field === this.invoker(layer.source) &&
        TEXT_FIELD.test(unshadowed(field).type);
      if (isInvoker && focusFirst(tabStops(surface))) event.preventDefault();
    };
    return undoAll(stopFollowing, listen(layer.source ?? this, 'keydown', enterFromField));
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
