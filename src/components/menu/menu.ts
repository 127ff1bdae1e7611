import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { Throttle } from '../../async/throttle.js';
import { ChildItems } from '../../collection/child-items.js';
import { moveOf } from '../../collection/navigation.js';
import { MENU } from '../../dom/brands.js';
import { activeElement } from '../../dom/composed-tree.js';
import { isComposing, listen, undoAll } from '../../dom/events.js';
import { focusFirst } from '../../dom/focus-first.js';
import { isFromNestedWidget } from '../../dom/nested-fields.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { builtIn, wake } from '../../element/internal.js';
import type { ElementClass } from '../../element/register.js';
import { bounds, closeAll, edge, enter, radioChecked } from '../../menu-rows/internal.js';
import {
  isMenuItem,
  itemsOf,
  MENU_ROWS,
  menuAround,
  submenuOf,
  type MenuItem,
} from '../../menu-rows/rows.js';
import { anchored } from '../../overlay/anchored-overlay.styles.js';
import { card } from '../../overlay/card.styles.js';
import { dismissUnrelated } from '../../overlay/dismissal.js';
import type { Layer } from '../../overlay/layers.js';
import { onFrameFocus } from '../../overlay/outside-changes.js';
import type { LayerOptions } from '../../overlay/overlay.js';
import { overlay } from '../../overlay/overlay.styles.js';
import { PLACEMENTS, type Placement } from '../../overlay/placement.js';
import { Popup } from '../../overlay/popup.js';
import type { Aim, Anchor } from '../../overlay/position.js';
import { base } from '../../theme/base.styles.js';
import { SashMenuItem } from '../menu-item/menu-item.js';
import { onContextRequest } from './context-trigger.js';
import { autofocusOf, isInWidget } from './fields.js';
import { MenuKeys, visibleItems } from './keys.js';
import { styles } from './menu.styles.js';
import { followPointing } from './pointing.js';
import { RadioGroups } from './radio-groups.js';

const TRIGGERS = ['click', 'contextmenu', 'manual'] as const;
export type MenuTrigger = (typeof TRIGGERS)[number];

/** A field fires `select` for its text, which a listener on the menu would take for a choice. */
function keepTextSelection(event: Event): void {
  if (!(event instanceof CustomEvent)) event.stopPropagation();
}

/**
 * A list of commands: under a button, at the pointer, or inside a `sash-menu-item` as its submenu.
 *
 * @tag sash-menu
 * @slot - The items, with `<hr>` for a separator.
 * @fires {MenuSelectEvent} select - An item was chosen, here or in a submenu. Cancel it to stay open.
 * @csspart panel - The box around the items.
 * @cssprop [--sash-menu-width=11rem] - The least that it shrinks to.
 * @key Down, Up - On its trigger, opens it. Inside, moves by one.
 * @key Home, End - Moves to the first or the last item.
 * @key Letters - Moves to a match.
 * @key Right, Left - Opens and closes a submenu. They swap in right-to-left text.
 * @key Shift+F10, Menu key - Opens a context menu.
 * @key Escape - Closes one level.
 * @key Tab - Closes all levels.
 */
export class SashMenu extends Popup {
  static override tagName = 'sash-menu';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [MENU] = true;
  static override dependencies: readonly ElementClass[] = [SashMenuItem];
  static override styles: CSSResultGroup = [base, overlay, card, anchored, styles];

  /** Where it goes if there is room. A submenu goes beside its item. */
  @attribute('bottom-start', { oneOf: PLACEMENTS }) placement!: Placement;

  /** What on the trigger opens it. `contextmenu` includes Shift+F10 and a long press. */
  @attribute('click', { oneOf: TRIGGERS }) trigger!: MenuTrigger;

  readonly #rows = new ChildItems(this, MENU_ROWS, (changes) => {
    this.#radioGroups.follow(changes);
    if (this.used) for (const item of changes.added.filter(isMenuItem)) item[wake]();
    this.#checkFocusSoon();
  });
  readonly #radioGroups: RadioGroups = new RadioGroups(this.#rows);
  readonly #keys = new MenuKeys(this);
  readonly #focusCheck = new Throttle(() => {
    this.#keepFocus();
  });
  #requestedAt: Anchor | undefined;
  #contextTarget: Element | null = null;

  /** The element that it was last opened on as a context menu. It is set before `beforetoggle`. */
  get contextTarget(): Element | null {
    return this.#contextTarget;
  }

  /** @internal Where it is on the screen. */
  get [bounds](): DOMRect {
    return this.surface.getBoundingClientRect();
  }

  protected override get opener(): HTMLElement | undefined {
    return this.trigger === 'contextmenu' ? undefined : super.opener;
  }

  /** The item whose submenu it is. */
  get #item(): MenuItem | undefined {
    const parent = this.parentElement;
    return parent && isMenuItem(parent) ? parent : undefined;
  }

  /** @internal Opens it, and moves focus to its first item or its last. */
  [enter](end: 'start' | 'end'): void {
    this.show();
    if (this.presented) this.#focusAt(end);
  }

  /** @internal Closes it with the menus that it is a submenu of. */
  [closeAll](): void {
    if (this.#item) menuAround(this.#item)?.[closeAll]();
    this.close();
  }

  /** @internal Unchecks the others in the group of `item`. */
  [radioChecked](item: MenuItem): void {
    this.#radioGroups.keepOnly(item);
  }

  protected override connected(): void {
    super.connected();
    if (this.#item) this.slot = 'submenu';
  }

  protected override bind(trigger: HTMLElement): () => void {
    if (this.trigger === 'manual') return undoAll();
    if (this.trigger === 'contextmenu') {
      return onContextRequest(trigger, this, (at, target) => {
        this.close();
        dismissUnrelated(target);
        this.#requestedAt = at;
        this.#contextTarget = target;
        this.show();
        if (!this.open) this.#requestedAt = undefined;
      });
    }
    const onKey = (event: KeyboardEvent): void => {
      const move = moveOf(event);
      if ((move !== 'down' && move !== 'up') || event.defaultPrevented) return;
      if (isComposing(event) || event.composedPath().includes(this)) return;
      if (isInWidget(event, trigger)) return;
      event.preventDefault();
      dismissUnrelated(trigger);
      this[enter](move === 'up' ? 'end' : 'start');
    };
    return undoAll(this.bindButton(trigger, 'menu'), listen(trigger, 'keydown', onKey));
  }

  protected override aim(): Aim {
    const item = this.#item;
    if (item) {
      return {
        anchor: item[edge],
        placement: this.matches(':dir(rtl)') ? 'left-start' : 'right-start',
      };
    }
    return this.#requestedAt
      ? { anchor: this.#requestedAt, placement: this.placement }
      : super.aim();
  }

  protected override toggled(was: boolean): void {
    super.toggled(was);
    this.#item?.requestUpdate();
  }

  protected override layer(): LayerOptions {
    // An outside press passes a submenu by, and closes the outermost menu with all that is in it.
    return { closedBy: () => (this.#item ? 'closerequest' : 'any') };
  }

  protected override present(layer: Layer): () => void {
    this.#item?.[wake]();
    for (const item of itemsOf(this)) item[wake]();
    const stopFollowing = super.present(layer);
    // Only now, so that it is no CSS anchor: WebKit misplaces the third box in a chain of those.
    if (this.#item) layer.source = this.#item;
    // The area is not a button: a press on it is an outside press, and focus did not come from it.
    if (this.#requestedAt) layer.source = undefined;
    this.#keys.reset();
    if (!this.#item) this.#focusAt('start');
    // What has focus need not be an item, and only Chromium has an event for its removal.
    const content = new MutationObserver(this.#checkFocusSoon);
    content.observe(this, { childList: true, subtree: true });
    return undoAll(
      stopFollowing,
      followPointing(this, layer.surface),
      onFrameFocus(this.close.bind(this)),
      () => {
        content.disconnect();
        this.#requestedAt = undefined;
      },
    );
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.used && this.#item) this.surface.ariaLabel ??= this.#item.label;
  }

  protected override renderSurface(): TemplateResult {
    return html`
      <div
        id="surface"
        role="menu"
        aria-label=${this.label || nothing}
        popover="manual"
        tabindex="-1"
        @keydown=${this.#onKeyDown}
        @focusin=${this.#onFocusIn}
        @select=${keepTextSelection}
        @contextmenu=${this.#onContextMenu}
        @slotchange=${this.#checkFocusSoon}
      >
        <div part="panel" class="card" role="none"><slot></slot></div>
      </div>
    `;
  }

  readonly #checkFocusSoon = (): void => {
    if (this.presented) this.#focusCheck.schedule(this.#rows.items.size);
  };

  /** The content has changed, and what had focus may be gone. */
  #keepFocus(): void {
    if (!this.presented || activeElement() !== document.body) return;
    if (!itemsOf(this).some((item) => submenuOf(item)?.open)) this.#focusAt('start');
  }

  #focusAt(end: 'start' | 'end'): void {
    const items = visibleItems(this).filter(({ disabled }) => !disabled);
    const chosen = end === 'start' ? autofocusOf(this) : undefined;
    focusFirst([chosen, items.at(end === 'end' ? -1 : 0), this.surface]);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (this.#keys.handle(event, this.surface)) event.preventDefault();
  }

  /** A submenu stays open only while focus is on its item or inside it. */
  #onFocusIn(event: Event): void {
    const path = event.composedPath();
    if (!path.some((node) => isMenuItem(node) && node !== this.#item)) return;
    for (const item of itemsOf(this)) if (!path.includes(item)) submenuOf(item)?.close();
  }

  /** Only a link and a field have any use for the browser's own menu. */
  #onContextMenu(event: Event): void {
    if (isFromNestedWidget(event, this)) return;
    if (!event.composedPath().find(isMenuItem)?.href) event.preventDefault();
  }
}
