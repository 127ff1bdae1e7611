import { loadLazy } from '../../element/register.js';
import type { FieldType } from './field-types.js';
import { isOwnTag } from './own-controls.js';

const loads = new WeakMap<FieldType, Promise<void>>();

const customTags = ({ tag, uses = [] }: FieldType): string[] =>
  [tag, ...uses].filter((each) => each.includes('-'));

/** A custom element that `type` needs, and that is not defined. */
export function missingTag(type: FieldType): string | undefined {
  return customTags(type).find(
    (tag) => !(type.isBuiltIn ? isOwnTag(tag) : customElements.get(tag)),
  );
}

/** Fields that ask at the same time share one load. One that has failed can be tried again. */
export function loadType(type: FieldType): Promise<void> {
  const load = async (): Promise<void> => {
    await type.load?.();
    await Promise.all(customTags(type).flatMap((tag) => loadLazy(tag) ?? []));
    const missing = missingTag(type);
    if (missing) throw new Error(`<${missing}> is not defined`);
  };
  const loading = loads.get(type) ?? load().finally(() => loads.delete(type));
  loads.set(type, loading);
  return loading;
}
