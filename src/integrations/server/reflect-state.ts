/**
 * Markup has no properties. So, as Lit does for native controls, a `value` or `checked` that a
 * template binds is sent as the attribute.
 */
import { Checkable } from '../../checkable/checkable.js';
import { SashFileInput } from '../../components/file-input/file-input.js';
import { SashSlider } from '../../components/slider/slider.js';
import { setAttribute } from '../../dom/attributes.js';
import { BoundedControl } from '../../form/bounded-control.js';
import { toStrings, type Values } from '../../form/values.js';

/** `toText` answers `undefined` for a value that the attribute cannot hold. */
function reflect(
  host: Element,
  name: string,
  toText: (value: Values) => string | null | undefined,
): void {
  const prototype = Object.getPrototypeOf(host) as object;
  Object.defineProperty(host, name, {
    configurable: true,
    get: (): unknown => Reflect.get(prototype, name, host),
    set(value: Values) {
      const text = toText(value);
      if (text === undefined) Reflect.set(prototype, name, value, host);
      else setAttribute(host, name, text);
    },
  });
}

export function reflectState(host: Element): void {
  if (host instanceof Checkable) reflect(host, 'checked', (checked) => (checked ? '' : null));
  else if (host instanceof SashSlider || host instanceof BoundedControl) {
    reflect(host, 'value', (value) => toStrings(value).join() || null);
  } else if ('value' in host && !(host instanceof SashFileInput)) {
    reflect(host, 'value', (value) =>
      Array.isArray(value) ? undefined : (value?.toString() ?? null),
    );
  }
}
