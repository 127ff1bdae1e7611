/** The default properties of a variant, which give way to whatever the element is given. */
import type { PropertyDeclaration } from 'lit';
import { setAttribute } from '../dom/attributes.js';
import type { Reflection } from '../element/element.js';
import { reflections } from '../element/internal.js';

interface Declarations {
  [reflections]?: Record<string, Reflection>;
  elementProperties?: Map<PropertyKey, PropertyDeclaration>;
}

/** A preset of these is the default, as their attribute is: a reset of the form returns to it. */
const DEFAULTS: Record<string, string | undefined> = {
  value: 'defaultValue',
  checked: 'defaultChecked',
  selected: 'defaultSelected',
};

/** No property has such a name. */
const isAttribute = (key: string): boolean => key.includes('-') || key === 'class';

const states = new WeakMap<object, PresetProps>();

/** The attributes that may stand for a property. */
function attributesOf(element: Element, key: string): string[] {
  const { [reflections]: byName = {}, elementProperties } = element.constructor as Declarations;
  const declared =
    Object.keys(byName).find((name) => byName[name]?.property === key) ??
    elementProperties?.get(key)?.attribute;
  if (typeof declared === 'string') return [declared];
  if (key === 'className') return ['class'];
  return [key, key.replace(/[A-Z]/, '-$&')].map((name) => name.toLowerCase());
}

function descriptorOf(object: object | null, key: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return (
    Object.getOwnPropertyDescriptor(object, key) ??
    descriptorOf(Object.getPrototypeOf(object) as object | null, key)
  );
}

/** Puts an accessor in front of the base's, to tell what was set from what was left alone. */
export function interceptProperty(prototype: object, key: string, tag: string): void {
  const { get, set } = descriptorOf(prototype, key) ?? {};
  if (!get) return;
  if (!set) throw new TypeError(`variant(): "${key}" of <${tag}> is read-only`);
  Object.defineProperty(prototype, key, {
    configurable: true,
    get(this: Element): unknown {
      const state = states.get(this);
      return state?.isPending(key) ? state.defaults[key] : get.call(this);
    },
    set(this: Element, value: unknown) {
      const state = states.get(this);
      // Frameworks mean "not set" by `undefined`.
      if (value === undefined && state?.isPending(key)) return;
      state?.given(key);
      set.call(this, value === undefined && state ? state.defaults[key] : value);
    },
  });
}

export class PresetProps {
  readonly defaults: Record<string, unknown>;
  readonly #host: HTMLElement;
  /** Those that have been neither given nor applied. */
  readonly #pending = new Set<string>();

  /** Made after the base's constructor has run, whose own defaults so do not count as given. */
  constructor(host: HTMLElement, defaults: Record<string, unknown>) {
    this.defaults = defaults;
    this.#host = host;
    for (const [key, value] of Object.entries(defaults)) {
      const hasSetter = !!descriptorOf(Object.getPrototypeOf(host) as object, key)?.set;
      if (hasSetter || isAttribute(key)) this.#pending.add(key);
      else Reflect.set(host, key, value);
    }
    states.set(host, this);
  }

  isPending(key: string): boolean {
    const host = this.#host;
    return (
      this.#pending.has(key) && !attributesOf(host, key).some((name) => host.hasAttribute(name))
    );
  }

  given(key: string): void {
    this.#pending.delete(key);
  }

  apply(): void {
    const host = this.#host;
    for (const key of Object.keys(this.defaults)) {
      // An own property was set before the upgrade.
      const isOpen = this.isPending(key) && !Object.hasOwn(host, key);
      const initial = this.#initialOf(key);
      this.given(key);
      const applies = initial ? !Reflect.get(host, initial) && !host.hasAttribute(key) : isOpen;
      try {
        if (applies) this.#put(key);
      } catch (error) {
        console.error(`<${host.localName}>: the preset of "${key}" was refused:`, error);
      }
    }
  }

  /** The preset is back once a text that took its place is gone. A flag can be turned off. */
  attributeRemoved(name: string): void {
    const host = this.#host;
    for (const [key, value] of Object.entries(this.defaults)) {
      const isText = typeof value === 'string' || typeof value === 'number';
      if (isText && !this.#pending.has(key) && attributesOf(host, key).includes(name)) {
        this.#put(key);
      }
    }
  }

  /** No attribute can hold a list of values, so the base's reset knows nothing of it. */
  formReset(): void {
    if (Array.isArray(this.defaults.value) && !this.#host.hasAttribute('value')) this.#put('value');
  }

  /** Writes the preset of `key` to its attribute, to its default or to the property itself. */
  #put(key: string): void {
    const value = this.defaults[key];
    if (isAttribute(key)) setAttribute(this.#host, key, (value ?? null) as string | null);
    else Reflect.set(this.#host, this.#initialOf(key) ?? key, value);
  }

  /** The property that holds the default of `key`, if it has one that can hold the preset. */
  #initialOf(key: string): string | undefined {
    const initial = DEFAULTS[key];
    return initial && initial in this.#host && typeof this.defaults[key] !== 'object'
      ? initial
      : undefined;
  }
}
