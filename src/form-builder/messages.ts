import { textIn } from '../form/verdict.js';
import { isObject } from './data.js';
import { outerNames } from './paths.js';
import { MAX_DEPTH } from './rules.js';

/** `a[0].b` and `a[0][b]` are `a.0.b`, and `a[]` is `a`. */
const dotted = (name: string): string =>
  name
    .replace(/\[["']?([^[\]"']*)["']?\]/g, (_, key: string) => key && `.${key}`)
    .replace(/^\./, '');

type Fields = readonly { name: string }[];

interface Paths {
  /** The fields' names by their dotted spelling. */
  names: Map<string, string>;
  /** Those spellings, and the starts of them. */
  leading: Set<string>;
}

const knownPaths = new WeakMap<Fields, Paths>();

function pathsOf(fields: Fields): Paths {
  let paths = knownPaths.get(fields);
  if (paths) return paths;
  const names = new Map(fields.map(({ name }) => [dotted(name), name] as const).reverse());
  const leading = new Set([...names.keys()].flatMap((path) => [path, ...outerNames(path)]));
  knownPaths.set(fields, (paths = { names, leading }));
  return paths;
}

/** Messages by field name, from the shapes in which servers send them. Several make one text. */
export function messagesOf(
  invalid: () => string,
  errors: unknown,
  fields: Fields,
): Map<string, string> {
  const messages = new Map<string, string>();
  if (!errors) return messages;
  const { names, leading } = pathsOf(fields);
  const leadsToField = (name: string): boolean => leading.has(dotted(name));
  const note = (given: string, text: string): void => {
    const place = dotted(given);
    // What is said of a part of a value, such as `tags.2`, goes to the field that holds it.
    const holders = [...outerNames(place), place].map((path) => names.get(path));
    const name = holders.find(Boolean) ?? given;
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
