/** Copies and compares values. Only arrays and plain objects are looked into. */
import type { FormValues } from './field.js';

export const isObject = (value: unknown): value is FormValues =>
  typeof value === 'object' && value !== null;

/** It may come from another frame, and so have another `Object.prototype`. */
export function isPlain(value: unknown): value is FormValues {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isData = (value: unknown): value is FormValues =>
  Array.isArray(value) || isPlain(value);

/** Whether a field with this value counts as not filled in. Zero is a value. */
export const isBlank = (value: unknown): boolean =>
  Array.isArray(value) ? !value.length : value == null || value === '' || value === false;

export const textOf = (value: unknown): string =>
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- it may be a URL or a number
  String(value ?? '');

export const listOf = (value: unknown): unknown[] =>
  value == null || value === '' ? [] : [value].flat();

export function copy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isData(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const made = (Array.isArray(value) ? value.slice() : { ...value }) as FormValues;
  copies.set(value, made);
  for (const key of Object.keys(made)) made[key] = copy(made[key], copies);
  return made as T;
}

function comparer(isSameLeaf: (a: unknown, b: unknown) => boolean) {
  const own = (holder: FormValues, key: string): unknown =>
    Object.hasOwn(holder, key) ? holder[key] : undefined;
  const compare = (a: unknown, b: unknown, seen?: Map<unknown, unknown>): boolean => {
    if (Object.is(a, b)) return true;
    if (!isData(a) || !isData(b)) return isSameLeaf(a, b);
    if (Array.isArray(a) !== Array.isArray(b)) return false;
    if (Array.isArray(a) && a.length !== b.length) return false;
    seen ??= new Map();
    if (seen.get(a) === b) return true;
    seen.set(a, b);
    return (
      Object.keys(a).every((key) => compare(a[key], own(b, key), seen)) &&
      Object.keys(b).every((key) => Object.hasOwn(a, key) || compare(undefined, b[key], seen))
    );
  };
  return (a: unknown, b: unknown): boolean => compare(a, b);
}

const isSameDate = (a: unknown, b: unknown): boolean =>
  a instanceof Date && b instanceof Date && +a === +b;

export const isSame = /* @__PURE__ */ comparer(isSameDate);

const isSameFile = (a: unknown, b: unknown): boolean =>
  a instanceof File &&
  b instanceof File &&
  (['name', 'size', 'type', 'lastModified'] as const).every((key) => a[key] === b[key]);

/** Like `isSame`, but `structuredClone` may have made new files. */
export const isClone = /* @__PURE__ */ comparer((a, b) => isSameDate(a, b) || isSameFile(a, b));

/** Whether a user would see no difference: `5` is like `'5'`, and `null` like `''`. */
export const isAlike = /* @__PURE__ */ comparer(
  (a, b) =>
    (isBlank(a) && isBlank(b)) ||
    (isObject(a) || isObject(b) ? isSameDate(a, b) : textOf(a) === textOf(b)),
);
