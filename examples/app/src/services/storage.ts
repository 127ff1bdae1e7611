/** What is kept in the browser between visits. Storage may be blocked or full. */

export function recall<Value extends object>(key: string, defaults: Value): Value {
  try {
    return { ...defaults, ...JSON.parse(localStorage.getItem(`tracker-${key}`) ?? '{}') };
  } catch {
    return defaults;
  }
}

export function keep(key: string, value: object): void {
  try {
    localStorage.setItem(`tracker-${key}`, JSON.stringify(value));
  } catch (error) {
    console.warn(`The ${key} will be lost on a reload:`, error);
  }
}
