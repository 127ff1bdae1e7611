import { unsafeCSS, type CSSResultGroup, type LitElement } from 'lit';
import { isServer } from '../dom/page.js';
import { checkTag, define, isDefinable, subclass } from './define.js';
import { interceptProperty, PresetProps } from './preset-props.js';
import { fillSlots, type SlotContent } from './preset-slots.js';

export interface VariantOptions<Instance extends HTMLElement = HTMLElement> {
  /** Other defaults, under those that the element is given. A key such as `aria-label` is an attribute. */
  props?: Partial<Instance> & Partial<Record<`${string}-${string}` | 'class', string>>;
  /** Content for slots that are left empty, by name. The slot without a name is `default`. */
  slots?: Record<string, SlotContent<Instance>>;
  /** Rules that come after those of the base. */
  styles?: CSSResultGroup | string;
}

interface Preset {
  props: Record<string, unknown>;
  slots: Record<string, SlotContent>;
}

interface Callbacks extends HTMLElement {
  connectedCallback?(): void;
  formAssociatedCallback?(form: HTMLFormElement | null): void;
  formResetCallback?(...args: unknown[]): void;
  attributeChangedCallback?(name: string, old: string | null, text: string | null): void;
}

/** A variant's preset includes those of the variants under it. */
const PRESET = Symbol('preset');

type Variant = (new () => Callbacks) & { [PRESET]?: Preset };

const presetOf = (element: Element): Preset => (element.constructor as Variant)[PRESET] as Preset;

/** The one layer that applies the preset, however many variants are built on it. */
function withPreset(Base: Variant): Variant {
  return subclass(
    Base,
    class extends Base {
      readonly #props = new PresetProps(this, presetOf(this).props);
      #isApplied = false;

      override connectedCallback(): void {
        if (!isServer()) this.#apply();
        super.connectedCallback?.();
      }

      // A form that is not in the document has its fields too.
      override formAssociatedCallback(form: HTMLFormElement | null): void {
        this.#apply();
        super.formAssociatedCallback?.(form);
      }

      override formResetCallback(...args: unknown[]): void {
        super.formResetCallback?.(...args);
        this.#props.formReset();
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null) {
        super.attributeChangedCallback?.(name, old, text);
        if (text === null) this.#props.attributeRemoved(name);
      }

      /** Not in the constructor, which may add neither attributes nor children. */
      #apply(): void {
        if (this.#isApplied) return;
        this.#isApplied = true;
        const { slots, props } = presetOf(this);
        this.#props.apply();
        fillSlots(this, slots, props);
      }
    },
  );
}

/** Registers a subclass of `Base` with other defaults under `tag`, and returns it. */
export function variant<Class extends new () => HTMLElement>(
  Base: Class,
  tag: string,
  { props = {}, slots = {}, styles }: VariantOptions<InstanceType<Class>> = {},
): Class {
  checkTag('variant()', tag);
  if (!isDefinable(Base)) throw new TypeError(`variant(): <${tag}> needs an element class as base`);
  // Lit makes the accessors of `static properties` when this is first read.
  Reflect.get(Base, 'observedAttributes');
  const inherited = (Base as Variant)[PRESET];
  const Parent = inherited ? Base : withPreset(Base);
  const Made = subclass(Parent, class extends (Parent as Variant) {});

  const { default: unnamed, ...named } = slots as Preset['slots'];
  const preset: Preset = {
    props: { ...inherited?.props, ...props },
    slots: { ...inherited?.slots, ...named, ...('default' in slots && { '': unnamed }) },
  };
  for (const key of Object.keys(props)) {
    if (!(inherited && key in inherited.props))
      interceptProperty(Made.prototype as object, key, tag);
  }

  const statics: Record<PropertyKey, unknown> = { [PRESET]: preset, tagName: tag };
  if (styles) {
    if (!('finalizeStyles' in Base)) {
      throw new TypeError(`variant(): <${tag}> can have styles only if its base is a Lit element`);
    }
    const added = typeof styles === 'string' ? unsafeCSS(styles) : styles;
    statics.styles = [(Base as unknown as typeof LitElement).styles ?? [], added];
  }
  // Not assigned, since the base may have a getter of that name.
  Object.defineProperties(Made, Object.getOwnPropertyDescriptors(statics));
  define(Made, tag);
  return Made as Class;
}
