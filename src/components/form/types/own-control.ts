import type { ElementClass } from '../../../element/register.js';
import type { FieldType } from '../field-types.js';
import { useOwn } from '../own-tags.js';

type Loading = Pick<FieldType, 'tag' | 'load' | 'isBuiltIn'>;

/** The part of a built-in type that names its control, and loads it from the modules given. */
export function ownControl(tag: string, ...modules: (() => Promise<ElementClass>)[]): Loading {
  return {
    tag,
    isBuiltIn: true,
    async load() {
      for (const Class of await Promise.all(modules.map((load) => load()))) useOwn(Class);
    },
  };
}
