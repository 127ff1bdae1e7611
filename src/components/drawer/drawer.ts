import type { CSSResultGroup, PropertyValues } from 'lit';
import { undoAll } from '../../dom/events.js';
import { swipeToDismiss } from '../../dom/swipe.js';
import { attribute } from '../../element/attribute.js';
import { builtIn } from '../../element/internal.js';
import { SashDialog } from '../dialog/dialog.js';
import { styles } from './drawer.styles.js';

const EDGES = ['start', 'end', 'top', 'bottom', 'left', 'right'] as const;
export type DrawerPlacement = (typeof EDGES)[number];

/**
 * A dialog that slides in at an edge of the screen. At the bottom it is a sheet, which a swipe
 * down dismisses.
 *
 * @tag sash-drawer
 * @cssprop [--sash-drawer-size=24rem] - Its width; at the top or bottom, its height, which otherwise fits the content.
 */
export class SashDrawer extends SashDialog {
  static override tagName = 'sash-drawer';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [SashDialog.styles, styles];

  /** The edge. `start` and `end` follow the writing direction. */
  @attribute('end', { oneOf: EDGES }) placement!: DrawerPlacement;

  protected override present(): () => void {
    return undoAll(
      swipeToDismiss(this.surface, {
        directions: () => (this.placement === 'bottom' && this.closedBy !== 'none' ? ['down'] : []),
        dismiss: this.dismiss,
      }),
      super.present(),
    );
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.used) this.surface.className = `card ${this.placement}`;
  }
}
