/** The manifest's elements, in the shape that the generators need. */

/** A script sets these at a moment of its choosing. They make no sense in a template. */
const IMPERATIVE = /^(length|text|returnValue|selectedIndex|selection[A-Z]\w+)$/;

export const capitalize = (word) => word[0].toUpperCase() + word.slice(1);

/** The keywords of a type such as `'a' | 'b'`, or nothing if it is another kind of type. */
export function keywordsOf(type) {
  const parts = type?.text.split(' | ');
  if (parts?.every((part) => /^'[^']*'$/.test(part))) return parts.map((part) => part.slice(1, -1));
}

function readElement(element, path) {
  const { members = [], attributes = [], events = [], slots = [] } = element;
  const fields = members.filter(({ kind }) => kind === 'field');
  return {
    ...element,
    /** As in `define/<file>.js`. */
    file: element.tagName.replace('sash-', ''),
    /** The class's module, from `dist/` and with no extension. */
    module: path.replace(/^dist\/|\.js$/g, ''),
    fields,
    properties: fields.filter(({ readonly, name }) => !readonly && !IMPERATIVE.test(name)),
    // The rest are global attributes that it happens to observe.
    attributes: attributes.filter(({ description }) => description),
    events,
    slots,
    /** Whether the user edits its `value`. */
    isEditable:
      fields.some(({ name }) => name === 'value') && events.some(({ name }) => name === 'input'),
  };
}

export function readElements({ modules }) {
  return modules
    .flatMap(({ declarations, path }) =>
      declarations.filter(({ tagName }) => tagName).map((each) => readElement(each, path)),
    )
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
}
