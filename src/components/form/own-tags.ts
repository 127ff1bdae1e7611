/**
 * The tags under which the form finds the controls of its own copy of Sash. They may have been
 * registered with another prefix, or another version may have taken their usual tags.
 */
import { SashElement } from '../../element/element.js';
import { ensureTag } from '../../element/element-class.js';
import type { ElementClass } from '../../element/register.js';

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
