import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { activeElement, contains } from '../../dom/composed-tree.js';
import { undoAll } from '../../dom/events.js';
import { attribute } from '../../element/attribute.js';
import { SashElement } from '../../element/element.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { focusInitial, tabStops } from '../../overlay/focus.js';
import { confineFocus, trapFocus, wrapFromContainer } from '../../overlay/focus-trap.js';
import { pushLayer } from '../../overlay/layer-stack.js';
import type { Layer } from '../../overlay/layers.js';
import { base } from '../../theme/base.styles.js';
import { styles } from './focus-trap.styles.js';

/**
 * Keeps focus inside its content, as a dialog does. Give the user a way to turn it off.
 *
 * @tag sash-focus-trap
 * @slot - The content.
 * @csspart content - The block around the content.
 * @key Tab, Shift+Tab - Moves focus, which stays inside while it is `active`.
 */
export class SashFocusTrap extends SashElement {
  static override tagName = 'sash-focus-trap';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, styles];

  /** While set, focus is held inside. Afterwards it goes back to where it was. */
  @attribute(false) active!: boolean;

  #release: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#deactivate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.active && this.isConnected) this.#release ??= this.#activate();
    else this.#deactivate();
  }

  protected override render(): TemplateResult {
    const { active } = this;
    return html`
      <div
        id="content"
        part="content"
        tabindex=${active ? -1 : nothing}
        @keydown=${active ? wrapFromContainer : null}
      >
        ${trapFocus(html`<slot></slot>`, active)}
      </div>
    `;
  }

  #activate(): () => void {
    const surface = this.shadowPart('content');
    const ignore = undoAll();
    const layer: Layer = {
      host: this,
      surface,
      trapsFocus: true,
      closedBy: () => 'none',
      dismiss: ignore,
      orphaned: ignore,
    };
    const enter = (): void => {
      if (contains(this, activeElement())) return;
      focusInitial(
        surface,
        () => [...tabStops(surface), surface],
        () => this.active,
      );
    };
    return undoAll(confineFocus(layer), pushLayer(layer, enter, ignore));
  }

  #deactivate(): void {
    const release = this.#release;
    this.#release = undefined;
    release?.();
  }
}
