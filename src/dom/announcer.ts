/**
 * Has screen readers speak what is not on the screen as text. Text that is, such as an error or a
 * toast, needs none of this: the element that shows it is its own live region.
 */
import { focusedModal } from './composed-tree.js';
import { hooks } from './hooks.js';

/** Milliseconds that a screen reader needs to notice a new live region. It ignores earlier changes. */
export const TIME_TO_NOTICE = 100;

/** Set through the CSSOM, which needs no style sheet and passes a strict CSP. */
const VISUALLY_HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

export interface AnnouncerOptions {
  id?: string;
  /** For the state of a widget, which a user can also look up later. */
  role?: 'status';
}

/** A hidden, polite live region. An element renders it; anything else calls `announce()`. */
export class Announcer {
  readonly #options: AnnouncerOptions;
  #element: HTMLElement | undefined;
  #text = '';
  #timer: number | undefined;

  constructor(options: AnnouncerOptions = {}) {
    this.#options = options;
  }

  /** For a template: the region, which speaks `text` whenever that changes. A server renders none. */
  render(text: string): HTMLElement | undefined {
    if (hooks.server) return undefined;
    if (text !== this.#text) this.#write(text);
    return this.#region;
  }

  /** Puts the region on the page ahead of need, so that the first `announce()` need not wait. */
  connect(): void {
    document.body.append(this.#region);
  }

  /** Speaks `text`, also if it is the same as the last. */
  announce(text: string): void {
    clearTimeout(this.#timer);
    // All that is outside a modal is inert, and so is silent.
    const parent = focusedModal() ?? document.body;
    if (this.#region.parentNode === parent) {
      this.#write(text);
      return;
    }
    this.#write('');
    parent.appendChild(this.#region);
    this.#timer = setTimeout(() => {
      this.announce(text);
    }, TIME_TO_NOTICE);
  }

  /** Takes the region off the page, and drops what it has not yet spoken. */
  disconnect(): void {
    clearTimeout(this.#timer);
    this.#element?.remove();
    this.#element = undefined;
    this.#text = '';
  }

  get #region(): HTMLElement {
    return (this.#element ??= Object.assign(document.createElement('div'), this.#options, {
      ariaLive: 'polite',
      style: VISUALLY_HIDDEN,
    }));
  }

  #write(text: string): void {
    this.#region.textContent = this.#text = text;
  }
}
