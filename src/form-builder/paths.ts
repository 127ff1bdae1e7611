/** Reads and writes by dotted name. Keys are always own ones, so no name reaches a prototype. */
import { isObject } from './data.js';
import type { FormValues } from './field.js';

const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,3})$/.test(key);

export function valueAt(values: unknown, name: string): unknown {
  return name.split('.').reduce((holder, key) => {
    const has = isObject(holder) && (Object.hasOwn(holder, key) || !(key in Object.prototype));
    return has ? holder[key] : undefined;
  }, values);
}

/** Unlike an assignment, it takes `__proto__` for a key like any other. */
export function defineKey(holder: object, key: string, value: unknown): void {
  const open = { enumerable: true, writable: true, configurable: true };
  Object.defineProperty(holder, key, { value, ...open });
}

const takes = (holder: object, key: string): boolean => !Array.isArray(holder) || isIndex(key);

/** A copy of `holder` that can take `key`. A new list begins with the key `0`. */
function copyFor(holder: unknown, key: string): FormValues {
  const isList = isObject(holder) ? Array.isArray(holder) && isIndex(key) : key === '0';
  if (!isList) return isObject(holder) ? { ...holder } : {};
  return (Array.isArray(holder) ? holder.slice() : []) as unknown as FormValues;
}

/**
 * Changes `values` itself, but replaces the objects inside it, which others may share. Calls that
 * pass the same `copies` replace each only once.
 */
export function putAt(
  values: FormValues,
  name: string,
  value: unknown,
  copies?: WeakSet<object>,
): void {
  const [first = '', ...rest] = name.split('.');
  let [holder, key] = [values, first];
  for (const next of rest) {
    const former = valueAt(holder, key);
    const isOurs = isObject(former) && copies?.has(former) && takes(former, next);
    const inner = isOurs ? former : copyFor(former, next);
    copies?.add(inner);
    defineKey(holder, key, inner);
    [holder, key] = [inner, next];
  }
  defineKey(holder, key, value);
}

/** `values` with other values for these fields. It copies only the objects that it has to change. */
export function withValues<Field extends { name: string }>(
  values: FormValues,
  fields: readonly Field[],
  valueOf: (field: Field) => unknown,
): FormValues {
  if (!fields.length) return values;
  const made = { ...values };
  const copies = new WeakSet();
  for (const field of fields) putAt(made, field.name, valueOf(field), copies);
  return made;
}

/** The names of the objects around a value: `a` and `a.b` for `a.b.c`. */
export const outerNames = (name: string): string[] =>
  [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));

/** The opposite of `putAt`. An object that is left empty goes too. */
export function removeAt(values: FormValues, name: string): void {
  const dot = name.lastIndexOf('.');
  if (dot < 0) {
    Reflect.deleteProperty(values, name);
    return;
  }
  const [outer, key] = [name.slice(0, dot), name.slice(dot + 1)];
  const former = valueAt(values, outer);
  if (!isObject(former)) return;
  const holder = copyFor(former, key);
  Reflect.deleteProperty(holder, key);
  const last = Object.keys(holder).at(-1);
  if (last === undefined) removeAt(values, outer);
  else {
    if (Array.isArray(holder)) holder.length = Number(last) + 1;
    putAt(values, outer, holder);
  }
}
