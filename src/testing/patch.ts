/** Puts a property in place for a while. Returns the undo. */
export function patch(target: object, key: string, descriptor: PropertyDescriptor): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key);
  const kind = 'value' in descriptor ? { writable: true } : original;
  Object.defineProperty(target, key, { ...kind, ...descriptor, configurable: true });
  return () => {
    if (original) Object.defineProperty(target, key, original);
    else Reflect.deleteProperty(target, key);
  };
}
