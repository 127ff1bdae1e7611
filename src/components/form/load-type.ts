import type { FieldType } from './field-types.js';

const loads = new WeakMap<FieldType, Promise<void>>();

/** A custom element that `type` needs, and that is not defined. */
export function missingTag({ tag, uses = [] }: FieldType): string | undefined {
  return [tag, ...uses].find((each) => each.includes('-') && !customElements.get(each));
}

/** Fields that ask at the same time share one load. One that has failed can be tried again. */
export function loadType(type: FieldType): Promise<void> {
  const load = async (): Promise<void> => {
    await type.load?.();
    const missing = missingTag(type);
    if (missing) throw new Error(`<${missing}> is not defined`);
  };
  const loading = loads.get(type) ?? load().finally(() => loads.delete(type));
  loads.set(type, loading);
  return loading;
}
