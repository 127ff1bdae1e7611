import { LitElement, ReactiveElement, type PropertyValues } from 'lit';
import { ELEMENT } from '../dom/brands.js';
import { hooks } from '../dom/hooks.js';
import { isServer } from '../dom/page.js';
import {
  applyEarlyProperties,
  builtIn,
  needsPage,
  prerendered,
  readAttribute,
  reflections,
  writeAttribute,
} from './internal.js';
import type { ElementClass } from './register.js';
import { recordingChildren } from './rendered-children.js';

/** The property that an attribute backs, and how the attribute's text becomes its value. */
export interface Reflection {
  property: string;
  parse(text: string | null): unknown;
}

/** The base of every Sash element. */
export class SashElement extends LitElement {
  /** The tag that `define` registers the class under, unless it is given another. */
  declare static tagName?: string;

  /** The elements that it renders or needs as children. `define` registers them with it. */
  declare static dependencies?: readonly ElementClass[];

  /** @internal Each element and public base of the kit repeats it: inheriting it does not count. */
  static [builtIn] = true;

  /** @internal */
  static [ELEMENT] = true;

  /** @internal Whether only a page can tell what it shows. A server then sends it empty. */
  static [needsPage] = false;

  /** @internal By attribute name; filled by the `attribute` decorator. */
  static [reflections]: Record<string, Reflection> = {};

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this[reflections])];
  }

  #internals?: ElementInternals;
  #cleanups?: (() => void)[];
  #upgraded?: boolean;
  /**
   * `createElement` and the parser refuse an element whose constructor has added an attribute, and
   * nothing tells when a subclass's constructor has ended. So in an application's class, attributes
   * wait here until it is connected. The constructors of the kit's own classes set no properties.
   */
  #earlyAttributes = Object.hasOwn(this.constructor, builtIn)
    ? undefined
    : new Map<string, string | null>();
  /** What a user's subclass was given before its upgrade, which its class fields then overwrite. */
  readonly #given = this.#earlyAttributes && { ...(this as Partial<this>) };

  protected get internals(): ElementInternals {
    return (this.#internals ??= this.attachInternals());
  }

  override connectedCallback(): void {
    // Lit's server can be told to call this, but has no page for a controller to work on.
    if (isServer()) return;
    this[applyEarlyProperties]();
    super.connectedCallback();
    hooks.connected?.(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const cleanup of this.#cleanups?.splice(0) ?? []) cleanup();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this.#earlyAttributes?.delete(name);
    this.#attributeChanged(name, old);
  }

  /** @internal */
  [readAttribute](name: string): string | null {
    const early = this.#earlyAttributes?.get(name);
    return early === undefined ? this.getAttribute(name) : early;
  }

  /** @internal */
  [writeAttribute](name: string, text: string | null): void {
    if (this.#earlyAttributes) {
      const old = this[readAttribute](name);
      this.#earlyAttributes.set(name, text);
      this.#attributeChanged(name, old);
    } else if (text === null) this.removeAttribute(name);
    else this.setAttribute(name, text);
  }

  /** @internal Applies properties that were set before the upgrade, or before attributes were allowed. */
  protected [applyEarlyProperties](): void {
    if (this.#upgraded) return;
    this.#upgraded = true;
    const prototype = this.constructor.prototype as object;
    const given = this.#given ?? this;
    for (const key of Object.keys(this) as (keyof this & string)[]) {
      // Lit shadows that one method on purpose.
      if (!(key in prototype) || key === 'enableUpdating') continue;
      const value = key in given ? given[key] : this[key];
      Reflect.deleteProperty(this, key);
      // A class field is a default, which gives way to the attribute.
      if (key in given || !this.hasAttribute(this.#attributeOf(key))) Reflect.set(this, key, value);
    }
    const early = this.#earlyAttributes ?? [];
    this.#earlyAttributes = undefined;
    for (const [name, text] of early) this[writeAttribute](name, text);
  }

  /**
   * A server sees neither children nor the page, so what it sent makes way for the first render.
   * LitElement's own method is passed over, since Lit's hydration would expect the same markup.
   */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    this.shadowRoot?.replaceChildren();
    return (ReactiveElement.prototype as unknown as SashElement).createRenderRoot.call(this);
  }

  protected override update(changed: PropertyValues): void {
    recordingChildren(() => {
      super.update(changed);
    });
  }

  /** @internal On a server, which never calls `update()`, this follows `render()`. */
  protected [prerendered]?(): void;

  /** The element with this id in the shadow root, which must have been rendered. */
  protected shadowPart(id: string): HTMLElement {
    if (hooks.server) return hooks.server.partOf(this, id);
    return (this.renderRoot as ShadowRoot).getElementById(id) as HTMLElement;
  }

  /** Runs `cleanup` once, when the element next leaves the document. */
  protected onDisconnect(cleanup: () => void): void {
    this.#cleanups ??= [];
    this.#cleanups.push(cleanup);
  }

  /** Sets or clears a state that `:state()` matches. */
  protected toggleState(name: string, on: boolean): void {
    if (on) this.internals.states.add(name);
    else this.#internals?.states.delete(name);
  }

  #attributeOf(property: string): string {
    const byName = (this.constructor as typeof SashElement)[reflections];
    return Object.keys(byName).find((name) => byName[name]?.property === property) ?? property;
  }

  #attributeChanged(name: string, old: string | null): void {
    // The first render reads every attribute anyway.
    if (!this.hasUpdated) return;
    const reflection = (this.constructor as typeof SashElement)[reflections][name];
    this.requestUpdate(reflection?.property, reflection?.parse(old));
  }
}
