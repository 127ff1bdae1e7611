import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { LatestTask } from '../../async/latest-task.js';
import { trackLoad } from '../../async/loads.js';
import { Container } from '../../di/container.js';
import { injecting } from '../../di/injecting.js';
import { send } from '../../di/protocol.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { SashElement } from '../../element/element.js';
import { ensureTag } from '../../element/element-class.js';
import { html } from '../../element/html.js';
import { builtIn, needsPage } from '../../element/internal.js';
import { base } from '../../theme/base.styles.js';
import { styles } from './compose.styles.js';
import { PassedProps } from './passed-props.js';
import { resolve, type Component, type Source } from './resolve.js';

type State = 'ready' | 'loading' | 'failed';

/**
 * Shows an element that is chosen at run time. That element becomes its child, so the page's
 * styles, forms and providers reach it.
 *
 * @tag sash-compose
 * @slot loading - Shown while the choice loads.
 * @slot error - Shown if the choice could not be loaded or made.
 * @fires {Event} load - The chosen element is shown.
 * @fires {ErrorEvent} error - The choice could not be loaded or made. Unless it is cancelled, the error is logged.
 * @cssstate loading - The choice is loading.
 * @cssstate failed - The choice could not be loaded or made.
 */
export class SashCompose extends SashElement {
  static override tagName = 'sash-compose';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static override [needsPage] = true;
  static override styles: CSSResultGroup = [base, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'component'];
  }

  readonly #loading = new LatestTask();
  #component: Component | null = null;
  #props: Record<string, unknown> = {};
  #state: State = 'ready';
  #error: unknown;
  /** Whether `component` has changed since it was last looked at. */
  #isStale = false;
  #hasNewProps = false;
  /** The last element made. It outlasts a load, which may well lead to the same class. */
  #made: { source: Source; props: PassedProps } | undefined;

  /**
   * What to show: a class, a tag, an element, or a function or promise that gives one of those or
   * its module. The attribute takes a tag.
   * @attr component
   */
  get component(): Component | null {
    return this.#component;
  }

  set component(component: Component | null | undefined) {
    const chosen = component === '' ? null : (component ?? null);
    if (chosen === this.#component) return;
    this.#component = chosen;
    this.reload();
  }

  /** Properties for the element, which has them before it is connected. */
  get props(): Record<string, unknown> {
    return this.#props;
  }

  set props(props: object | null | undefined) {
    if (typeof (props ?? {}) !== 'object') {
      throw new TypeError(`<${this.localName}>: props must be an object`);
    }
    this.#props = (props ?? {}) as Record<string, unknown>;
    this.#hasNewProps = true;
    this.requestUpdate();
  }

  /** The element that is shown. */
  get element(): Element | null {
    const element = this.#made?.props.element;
    return element && unshadowed(element).parentNode === this ? element : null;
  }

  /** Why the choice has failed, if it has. */
  get error(): unknown {
    return this.#error;
  }

  /** Tries the choice again, as after a failure. */
  reload(): void {
    this.#loading.cancel();
    this.#isStale = true;
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'component') this.component = text;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const made = this.#hasNewProps ? this.#made : undefined;
    this.#hasNewProps = false;
    this.#attempt(() => {
      if (this.#isStale) this.#choose();
      else if (this.element) made?.props.update(this.#props);
      else if (made?.props.retry(this.#props)) this.#show(made.source);
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // A listener of `load` or `error` has made a change, during an update that ignores requests.
    if (this.#isStale || this.#hasNewProps) this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`
      <slot name="loading" ?hidden=${this.#state !== 'loading'}></slot>
      <slot name="error" ?hidden=${this.#state !== 'failed'}></slot>
      <slot></slot>
    `;
  }

  #choose(): void {
    this.#isStale = false;
    this.#made?.props.forgetRefusal();
    const who = `<${this.localName}>`;
    const source = this.#component === null ? undefined : resolve(this.#component, who);
    if (!(source instanceof Promise)) {
      this.#show(source);
      return;
    }
    unshadowed(this.element)?.remove();
    this.#enter('loading');
    this.#loading.start({
      ask: (signal) => {
        trackLoad({ what: who, for: this }, source, signal);
        return source;
      },
      onAnswer: (loaded) => {
        this.#attempt(() => {
          this.#show(loaded);
        });
      },
      onFailure: (error) => {
        this.#fail(error);
      },
    });
  }

  #show(source: Source | undefined): void {
    if (source !== this.#made?.source) {
      unshadowed(this.element)?.remove();
      this.#made = undefined;
      if (source) this.#made = { source, props: new PassedProps(this.#make(source)) };
    }
    this.#enter('ready');
    if (!this.#made) return;
    const { props } = this.#made;
    props.update(this.#props);
    if (this.element) return;
    // First, because a Lit template around it owns all that follows its last marker.
    this.prepend(props.element);
    this.dispatchEvent(new Event('load'));
  }

  /** A class is made as a route's view is, so that it can call `inject()`. */
  #make(source: Source): Element {
    if (source instanceof Element) return source;
    if (typeof source !== 'string') ensureTag(source);
    const make = (): Element =>
      typeof source === 'string' ? document.createElement(source) : new source();
    let container: Container | undefined;
    send(this, Container, (found) => (container = found as Container));
    return container ? injecting(container, make) : make();
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    const choice = this.#component;
    unshadowed(this.element)?.remove();
    this.#enter('failed', error);
    if (typeof choice === 'string') {
      const retry = (): void => {
        if (this.#component === choice && this.#state === 'failed') this.reload();
      };
      // A tag that is defined late is shown then. The promise rejects for a name that cannot be.
      if (!customElements.get(choice)) customElements.whenDefined(choice).then(retry, () => null);
    }
    if (this.dispatchEvent(new ErrorEvent('error', { error, cancelable: true }))) {
      console.error(`<${this.localName}> could not show its component:`, error);
    }
  }

  #enter(state: State, error?: unknown): void {
    this.#state = state;
    this.#error = error;
    this.toggleState('loading', state === 'loading');
    this.toggleState('failed', state === 'failed');
    this.requestUpdate();
  }
}
