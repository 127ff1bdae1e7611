import { setAttribute } from '../../dom/attributes.js';
import { unshadowed } from '../../dom/unshadowed.js';

const ATTRIBUTE = 'aria-describedby';

/** Adds `description` to what already describes `target`. Returns the undo. */
export function describe(target: Element, description: Element): () => void {
  const element = unshadowed(target);
  const before = element.getAttribute(ATTRIBUTE);

  if (element.getRootNode() !== description.getRootNode()) {
    const others = element.ariaDescribedByElements;
    element.ariaDescribedByElements = [...(others ?? []), description];
    return () => {
      if (before) element.setAttribute(ATTRIBUTE, before);
      else element.ariaDescribedByElements = others;
    };
  }

  // Random, so that two copies of Sash on a page cannot choose the same one.
  description.id ||= `sash-${Math.random().toString(36).slice(2)}`;
  const id = description.id;
  if (before?.split(/\s+/).includes(id)) return () => undefined;
  element.setAttribute(ATTRIBUTE, before ? `${before} ${id}` : id);
  return () => {
    const rest = element
      .getAttribute(ATTRIBUTE)
      ?.split(/\s+/)
      .filter((each) => each !== id);
    setAttribute(target, ATTRIBUTE, rest?.length ? rest.join(' ') : null);
  };
}
