/**
 * Makes an inert element with the tag of a registered one. Only Chromium has scoped registries, but
 * every frame has a registry of its own, and an element that was upgraded there stays as it is.
 */

/** What stands in for a child. A property that was set on it can also be read back. */
export interface Stub extends HTMLElement {
  readonly stub: {
    /** The latest value of each property that it was given. */
    props: Record<string, unknown>;
    /** The calls of the real element's methods, each as its name and its arguments. */
    calls: [name: string, ...args: unknown[]][];
  };
}

/** Methods of every element that a parent calls on purpose. They are recorded, and still run. */
const ACTIONS = ['focus', 'blur', 'click', 'scrollIntoView'];

/** Whether the real class has a method of this name. A getter is not run. */
function isMethod(prototype: object | null, key: PropertyKey): boolean {
  if (!prototype) return false;
  const found = Object.getOwnPropertyDescriptor(prototype, key);
  if (!found) return isMethod(Object.getPrototypeOf(prototype) as object | null, key);
  return typeof found.value === 'function';
}

/** A prototype that records what is set on its element. */
function recorderFor(tag: string): object {
  const real = (customElements.get(tag) ?? HTMLElement).prototype as object;
  const stub: Stub['stub'] = { props: {}, calls: [] };
  // Frameworks keep their notes on elements under such names.
  const isProp = (key: PropertyKey): key is string => typeof key === 'string' && !/^[_$]/.test(key);

  return new Proxy(Object.assign(Object.create(HTMLElement.prototype) as object, { stub }), {
    // React and Vue set an attribute where there is no property.
    has: (native, key) => key in native || key in real,
    get(native, key, element): unknown {
      if (isProp(key) && ACTIONS.includes(key)) {
        return (...args: unknown[]): unknown => {
          stub.calls.push([key, ...args]);
          return Reflect.apply(Reflect.get(native, key) as () => unknown, element, args);
        };
      }
      if (key in native || !isProp(key)) return Reflect.get(native, key, element);
      if (Object.hasOwn(stub.props, key) || !isMethod(real, key)) return stub.props[key];
      return (...args: unknown[]) => void stub.calls.push([key, ...args]);
    },
    set(native, key, value, element) {
      if (isProp(key)) stub.props[key] = value;
      return (isProp(key) && !(key in native)) || Reflect.set(native, key, value, element);
    },
  });
}

export class StubFactory {
  readonly made = new WeakSet<Element>();
  #frame: HTMLIFrameElement | undefined;

  make(tag: string): Stub {
    // Outside the body, where a test would not look for it.
    this.#frame ??= document.documentElement.appendChild(
      Object.assign(document.createElement('iframe'), { hidden: true }),
    );
    const realm = this.#frame.contentWindow as typeof window;
    if (!realm.customElements.get(tag)) {
      realm.customElements.define(tag, class extends realm.HTMLElement {});
    }
    const element = document.adoptNode(realm.document.createElement(tag));
    const stub = Object.setPrototypeOf(element, recorderFor(tag)) as Stub;
    this.made.add(stub);
    return stub;
  }

  dispose(): void {
    this.#frame?.remove();
  }
}
