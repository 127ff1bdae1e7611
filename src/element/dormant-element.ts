import type { CSSResultGroup, CSSResultOrNative } from 'lit';
import { isServer } from '../dom/page.js';
import { SashElement } from './element.js';
import { applyEarlyProperties, needsPage, wake } from './internal.js';

/** An element that has no shadow root, and renders nothing, until its list or menu first opens. */
export abstract class DormantElement extends SashElement {
  /** @internal */
  static override [needsPage] = true;

  /** @internal A server would repeat the style sheet for each of a thousand options. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return isServer() ? [] : super.finalizeStyles(styles);
  }

  override connectedCallback(): void {
    if (this.hasUpdated) super.connectedCallback();
    else this[applyEarlyProperties]();
  }

  /** @internal Renders at once, and from then on like any other element. */
  [wake](): void {
    if (!this.hasUpdated) {
      super.connectedCallback();
      super.requestUpdate();
    }
    this.performUpdate();
  }

  /** Lit's constructor would queue an update for each of a thousand options. */
  override requestUpdate(...change: Parameters<SashElement['requestUpdate']>): void {
    if (this.hasUpdated) super.requestUpdate(...change);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    return !this.hasUpdated || super.getUpdateComplete();
  }
}
