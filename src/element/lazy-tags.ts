/** The tags that `defineLazy` was given, for what makes an element before any has appeared. */

export const lazyTags = new Map<string, () => Promise<void>>();

/** Loads a lazy tag. There is no promise if the tag is defined already, or is not lazy. */
export function loadLazy(tag: string): Promise<void> | undefined {
  return customElements.get(tag) ? undefined : lazyTags.get(tag)?.();
}
