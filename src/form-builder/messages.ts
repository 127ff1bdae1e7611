import { textIn } from '../form/verdict.js';
import { isObject } from './data.js';
import { MAX_DEPTH } from './rules.js';

/** `a[0].b` and `a[0][b]` are `a.0.b`, and `a[]` is `a`. */
const dotted = (name: string): string =>
  name
    .replace(/\[["']?([^[\]"']*)["']?\]/g, (_, key: string) => key && `.${key}`)
    .replace(/^\./, '');

/** Messages by field name, from the shapes in which servers send them. Several make one text. */
export function messagesOf(
  invalid: () => string,
  errors: unknown,
  fields: readonly { name: string }[],
): Map<string, string> {
  const messages = new Map<string, string>();
  if (!errors) return messages;
  const paths = fields.map(({ name }) => ({ name, path: `${dotted(name)}.` }));
  const leadsToField = (name: string): boolean => {
    const start = `${dotted(name)}.`;
    return paths.some(({ path }) => path.startsWith(start));
  };
  const note = (given: string, text: string): void => {
    const place = `${dotted(given)}.`;
    // What is said of a part of a value, such as `tags.2`, goes to the field that holds it.
    const name = paths.find(({ path }) => place.startsWith(path))?.name ?? given;
    messages.set(name, `${messages.get(name) ?? ''} ${text}`.trim());
  };
  const add = (name: string, entry: unknown, depth: number): void => {
    const inside = (key: string): string => (name ? `${name}.${key}` : key);
    const isKey = isObject(entry) && !(entry instanceof Error) && leadsToField(inside('message'));
    const text = isKey ? '' : textIn(entry, invalid);
    if (text) note(name, text);
    if (!isObject(entry) || depth > MAX_DEPTH) return;
    for (const [key, inner] of Object.entries(entry)) {
      const isOwn =
        Array.isArray(entry) &&
        (typeof inner === 'string' || (textIn(inner, invalid) && !leadsToField(inside(key))));
      // Beside a message, other keys are such things as its code.
      const isDetail = text && (key === 'message' || (depth > 0 && !leadsToField(inside(key))));
      if (!isDetail) add(isOwn ? name : inside(key), inner, depth + 1);
    }
  };
  add('', errors, 0);
  return messages;
}
