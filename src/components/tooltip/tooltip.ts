import type { CSSResultGroup, TemplateResult } from 'lit';
import { listen, undoAll } from '../../dom/events.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { AnchoredOverlay } from '../../overlay/anchored-overlay.js';
import { anchored, arrow } from '../../overlay/anchored-overlay.styles.js';
import { openOnInterest } from '../../overlay/interest.js';
import type { Layer } from '../../overlay/layers.js';
import type { LayerOptions } from '../../overlay/overlay.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { PLACEMENTS, type Placement } from '../../overlay/placement.js';
import { base } from '../../theme/base.styles.js';
import { watchDataTooltips } from './data-tooltip.js';
import { describe } from './describe.js';
import { endTurn, isWarm, takeTurn } from './timing.js';
import { styles } from './tooltip.styles.js';

const FIRST_SIGNS = ['pointerenter', 'pointerdown', 'focusin'] as const;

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
        delay: () => (isWarm() ? 0 : this.delay),
        show: () => {
          if (this.textContent.trim() || this.firstElementChild) takeTurn(this);
        },
      });
    };
    if (this.open) start();
    // Most triggers are never come near. The listeners that a capturing one adds get its event too.
    return undoAll(
      describe(trigger, this),
      ...FIRST_SIGNS.map((type) => listen(trigger, type, start, true)),
      listen(this, 'beforetoggle', start),
      () => stop?.(),
    );
  }

  protected override toggled(was: boolean): void {
    super.toggled(was);
    if (was) endTurn(this);
  }

  protected override layer(): LayerOptions {
    return { closedBy: () => 'any' };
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
