/**
 * The tags under which the form finds the controls of its own copy of Sash. They may have been
 * registered with another prefix, or another version may have taken their usual tags.
 */
import { withStatic } from 'lit/static-html.js';
import { SashElement } from '../../element/element.js';
import { ensureTag } from '../../element/element-class.js';
import { html } from '../../element/html.js';
import type { ElementClass } from '../../element/register.js';
import type { FieldType } from './field-types.js';

const moved = new Map<string, string>();

export const actualTag = (usual: string): string => moved.get(usual) ?? usual;

/** Whether a class of this copy, or a subclass of one, has the tag. */
export const isOwnTag = (usual: string): boolean =>
  customElements.get(actualTag(usual))?.prototype instanceof SashElement;

/** Registers one of our classes if need be, and returns its tag. */
export function useOwn(Class: ElementClass): string {
  const usual = Class.tagName as string;
  if (!isOwnTag(usual)) {
    ensureTag(Class);
    moved.set(usual, customElements.getName(Class) as string);
  }
  return actualTag(usual);
}

/** The part of a built-in type that names its control, and loads it from the modules given. */
export function ownControl(
  tag: string,
  ...modules: (() => Promise<ElementClass>)[]
): Pick<FieldType, 'tag' | 'load' | 'isBuiltIn'> {
  return {
    tag,
    isBuiltIn: true,
    async load() {
      for (const Class of await Promise.all(modules.map((load) => load()))) useOwn(Class);
    },
  };
}

/** Like `html`, for a template whose tags are static values. */
export const withTags = /* @__PURE__ */ withStatic(html as Parameters<typeof withStatic>[0]);
