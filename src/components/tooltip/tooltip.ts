import type { CSSResultGroup, TemplateResult } from 'lit';
import { listen, undoAll } from '../../dom/events.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { AnchoredOverlay } from '../../overlay/anchored-overlay.js';
import { anchored, arrow } from '../../overlay/anchored-overlay.styles.js';
import { HoverGroup } from '../../overlay/hover-intent.js';
import { openOnInterest } from '../../overlay/interest.js';
import type { Layer } from '../../overlay/layers.js';
import type { LayerOptions } from '../../overlay/overlay.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { PLACEMENTS, type Placement } from '../../overlay/placement.js';
import { base } from '../../theme/base.styles.js';
import { watchDataTooltips } from './data-tooltip.js';
import { describe } from './describe.js';
import { styles } from './tooltip.styles.js';

/** The events with which the user's interest in a trigger can begin. */
const FIRST_EVENTS = ['pointerenter', 'pointerdown', 'focusin'] as const;

const tooltips = /* @__PURE__ */ new HoverGroup();

/**
 * A short description of a control, shown on hover and on keyboard focus.
 *
 * @tag sash-tooltip
 * @slot - The text.
 * @csspart bubble - The box around the text.
 * @csspart arrow - The arrow.
 * @key Tab - Shows it, when focus comes to its trigger.
 * @key Escape - Hides it.
 */
export class SashTooltip extends AnchoredOverlay {
  static override tagName = 'sash-tooltip';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, overlay, anchored, arrow, styles];

  /** @internal */
  static registered(): void {
    watchDataTooltips(() => new this());
  }

  /** Where it goes if there is room. */
  @attribute('top', { oneOf: PLACEMENTS }) placement!: Placement;

  /** Milliseconds that the pointer rests before it shows. */
  @attribute(500) delay!: number;

  protected override bind(trigger: HTMLElement): () => void {
    let stop: (() => void) | undefined;
    const start = (): void => {
      stop ??= openOnInterest(this, trigger, {
        hoverDelay: () => (tooltips.isWarm ? 0 : this.delay),
        show: () => {
          if (this.textContent.trim() || this.firstElementChild) tooltips.show(this);
        },
      });
    };
    if (this.open) start();
    // Most triggers are never used, so the rest of the listeners come with the first event. Being
    // added while it is captured, they get that event too.
    return undoAll(
      describe(trigger, this),
      ...FIRST_EVENTS.map((type) => listen(trigger, type, start, true)),
      listen(this, 'beforetoggle', start),
      () => stop?.(),
    );
  }

  protected override toggled(was: boolean): void {
    super.toggled(was);
    if (was) tooltips.release(this);
  }

  protected override layer(): LayerOptions {
    return { closedBy: () => 'any', escapeOnly: true };
  }

  protected override present(layer: Layer): () => void {
    // On the window, so that it is gone before the stack asks who gets this press.
    const closeOnPress = (event: Event): void => {
      if (layer.source && event.composedPath().includes(layer.source)) this.close();
    };
    return undoAll(super.present(layer), listen(window, 'pointerdown', closeOnPress, true));
  }

  protected override renderSurface(): TemplateResult {
    return html`
      <div id="surface" role="tooltip" aria-labelledby="bubble" popover="manual">
        <div id="bubble" part="bubble"><slot></slot></div>
        <i part="arrow"></i>
      </div>
    `;
  }
}
