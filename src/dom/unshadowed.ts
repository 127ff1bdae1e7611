/**
 * A form's fields shadow its members: with a field named "parentNode", `form.parentNode` is that
 * field. They also add members, so that a form can pass for a menu or a control.
 */

function read(form: object, key: string | symbol): unknown {
  const prototype = Object.getPrototypeOf(form) as object;
  // Also the faster way: Chromium searches all the fields for each name that a form is asked.
  if (key in prototype) return Reflect.get(prototype, key, form);
  // The application may have given it a member of its own, such as `canClose`.
  const own: unknown = Reflect.get(form, key);
  return own instanceof Element || own instanceof RadioNodeList ? undefined : own;
}

/**
 * The proxy's target only holds the form. The engine checks each answer against the target, which
 * for the form itself would be the search of all its fields again.
 */
const withoutFields: ProxyHandler<{ form: object }> = {
  getPrototypeOf: ({ form }) => Object.getPrototypeOf(form) as object,
  get({ form }, key) {
    const value = read(form, key);
    return typeof value === 'function' ? (value.bind(form) as unknown) : value;
  },
  has: ({ form }, key) => key in Object.getPrototypeOf(form) || read(form, key) !== undefined,
  set({ form }, key, value) {
    // A new member cannot take a field's name. That is no reason to throw.
    Reflect.set(Object.getPrototypeOf(form) as object, key, value, form);
    return true;
  },
};

/**
 * Use it for each member of a node that may be a form. For a form it gives a view that has no
 * fields, which is no node itself: do not keep, compare or pass it. Anything else is given back.
 */
export function unshadowed<Target>(target: Target): Target {
  // Not `instanceof`, since the form may be in another frame, and a server has no such class.
  const kind = (target as { [Symbol.toStringTag]?: string } | null | undefined)?.[
    Symbol.toStringTag
  ];
  return kind === 'HTMLFormElement'
    ? (new Proxy({ form: target as object }, withoutFields) as Target)
    : target;
}

/** Whether `node` is an element that matches. */
export function matches(node: unknown, selector: string): boolean {
  return node instanceof Element && unshadowed(node).matches(selector);
}
