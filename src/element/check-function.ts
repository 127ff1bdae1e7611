/** For the setter of a property that takes a function, or nothing. */
export function checkFunction<Value>(
  host: Element,
  property: string,
  value: Value | null | undefined,
): Value | null {
  if (value && typeof value !== 'function') {
    throw new TypeError(`<${host.localName}>: ${property} must be a function`);
  }
  return value ?? null;
}
