/** Makes the native stand-in that is `event.submitter` act on the button that it stands for. */

/** What a submission reads from the stand-in itself, as attributes in any letter case. */
const SUBMITTED = /^(disabled|name|value|form(action|enctype|method|novalidate|target))$/i;

/** Not its place among its siblings: code that walks the tree would go round in circles. */
const PROPERTIES = [
  ...['disabled', 'loading', 'name', 'value', 'form'],
  ...['formAction', 'formEnctype', 'formMethod', 'formNoValidate', 'formTarget'],
  ...['id', 'className', 'classList', 'dataset', 'style', 'title', 'hidden', 'inert', 'tabIndex'],
  ...['isConnected', 'parentElement', 'children', 'textContent', 'innerText'],
  ...['offsetWidth', 'offsetHeight'],
  // eslint-disable-next-line no-restricted-syntax -- the app's own write, as Turbo's, is passed on
  'innerHTML',
];

const ATTRIBUTE_READERS = ['getAttribute', 'hasAttribute'];
const ATTRIBUTE_WRITERS = ['setAttribute', 'removeAttribute', 'toggleAttribute'];

const METHODS = [
  ...['focus', 'blur', 'click', 'scrollIntoView', 'getBoundingClientRect', 'animate'],
  ...['addEventListener', 'removeEventListener', 'dispatchEvent'],
  ...['querySelector', 'querySelectorAll', 'insertAdjacentElement'],
  ...['append', 'prepend', 'appendChild', 'removeChild', 'replaceChildren'],
  // eslint-disable-next-line no-restricted-syntax -- the app's own call is passed on
  'insertAdjacentHTML',
];

/** A selector may be written for the host or, as `button[name=save]`, for the stand-in. */
const SELECTOR_TESTS = ['matches', 'closest'];

const call = (owner: object, name: string, target: Element, args: unknown[]): unknown =>
  Reflect.apply(Reflect.get(owner, name) as () => unknown, target, args);

/** It lasts beyond the event, for an app that enables the button again once it has saved. */
export function forwardToHost(standIn: HTMLButtonElement, host: HTMLElement): void {
  const native = HTMLButtonElement.prototype;
  const isOwn = (name: unknown): boolean => !!standIn.parentNode && SUBMITTED.test(String(name));
  const onHost = (name: string, args: unknown[]): unknown => call(host, name, host, args);
  const onStandIn = (name: string, args: unknown[]): unknown => call(native, name, standIn, args);
  const defineMethods = (names: string[], run: typeof onHost): void => {
    for (const name of names) {
      Reflect.set(standIn, name, (...args: unknown[]) => run(name, args));
    }
  };

  const aria = Object.keys(Element.prototype).filter((name) => name.startsWith('aria'));
  for (const name of [...PROPERTIES, ...aria]) {
    Object.defineProperty(standIn, name, {
      configurable: true,
      get: (): unknown =>
        isOwn(name) ? Reflect.get(native, name, standIn) : Reflect.get(host, name),
      set(value: unknown) {
        if (isOwn(name)) Reflect.set(native, name, value, standIn);
        Reflect.set(host, name, value);
      },
    });
  }
  defineMethods(METHODS, onHost);
  defineMethods(ATTRIBUTE_READERS, (name, args) =>
    (isOwn(args[0]) ? onStandIn : onHost)(name, args),
  );
  defineMethods(ATTRIBUTE_WRITERS, (name, args) => {
    if (isOwn(args[0])) onStandIn(name, args);
    return onHost(name, args);
  });
  defineMethods(SELECTOR_TESTS, (name, args) =>
    (onHost(name, args) ? onHost : onStandIn)(name, args),
  );
}
