import { watchId } from '../dom/ids.js';

export interface TriggerOptions {
  /** The trigger itself, or its id in the host's tree. An empty id means none. */
  target(): Element | string;
  /** Adds listeners and ARIA to a trigger. Returns the undo. */
  bind(trigger: HTMLElement): () => void;
  /** Another element, or none, has taken the place of `former`. */
  onReplace(former: HTMLElement | undefined): void;
}

/**
 * Keeps an overlay bound to its trigger, which may come later, be replaced or go. A server never
 * calls `connect()`, so there it has none.
 */
export class TriggerController {
  readonly #options: TriggerOptions;
  #root: Document | ShadowRoot | undefined;
  #element: HTMLElement | undefined;
  #unbind: (() => void) | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(options: TriggerOptions) {
    this.#options = options;
  }

  get element(): HTMLElement | undefined {
    return this.#element;
  }

  /** Starts to look for the trigger in `root`. Returns the undo. */
  connect(root: Document | ShadowRoot): () => void {
    this.#root = root;
    this.update();
    return () => {
      this.#root = undefined;
      this.update();
    };
  }

  /** Call it when `target()` has a new answer. */
  update(): void {
    const target = this.#root && this.#options.target();
    this.#stopWatching?.();
    this.#stopWatching =
      this.#root && target && typeof target === 'string'
        ? watchId(this.#root, target, () => {
            this.#bindIfChanged();
          })
        : undefined;
    this.#bindIfChanged();
  }

  /** Binds the trigger anew, when `bind()` would now do something else. */
  rebind(): void {
    this.#bindTo(this.#lookUp());
  }

  #lookUp(): HTMLElement | undefined {
    if (!this.#root) return undefined;
    const target = this.#options.target();
    const found = typeof target === 'string' ? this.#root.getElementById(target) : target;
    return (found ?? undefined) as HTMLElement | undefined;
  }

  #bindIfChanged(): void {
    const element = this.#lookUp();
    if (element !== this.#element) this.#bindTo(element);
  }

  #bindTo(element: HTMLElement | undefined): void {
    const former = this.#element;
    this.#unbind?.();
    this.#element = element;
    this.#options.onReplace(former);
    this.#unbind = element && this.#options.bind(element);
  }
}
