/** Storybook's controls, taken from the manifest. */
import { ref } from 'lit/directives/ref.js';
import manifest from '../../custom-elements.json';

const declarations = manifest.modules.flatMap((module) => module.declarations);

function controlFor({ type }) {
  const keywords = type?.text.match(/(?<=')[\w-]+(?=')/g);
  if (keywords) return { control: 'select', options: keywords };
  return { control: { boolean: 'boolean', number: 'number' }[type?.text] ?? 'text' };
}

/** The `argTypes` of an element: a control for each attribute, and a plain row for the rest. */
export function argTypesOf(tag) {
  const element = declarations.find(({ tagName }) => tagName === tag);
  const { attributes, members, slots, cssParts, cssProperties, events } = element;
  const others = [members, slots, cssParts, cssProperties, events].flatMap((list) => list ?? []);
  const plainRow = ({ attribute, kind, description }) => {
    if (attribute) return { table: { disable: true } };
    return kind === 'method'
      ? { control: false, description, table: { category: 'methods' } }
      : { control: false };
  };
  const row = (attribute) => ({
    ...controlFor(attribute),
    description: attribute.description,
    table: {
      category: 'attributes',
      type: { summary: attribute.type?.text },
      defaultValue: { summary: attribute.default },
    },
  });
  return Object.fromEntries([
    ...others.filter(({ name }) => name).map((each) => [each.name, plainRow(each)]),
    ...attributes.map((attribute) => [attribute.name, row(attribute)]),
  ]);
}

const applied = new WeakMap();

/** Sets a story's `args` as the attributes of an element: `<sash-button ${attributes(args)}>`. */
export function attributes(args) {
  return ref((element) => {
    if (!element) return;
    for (const [name, value] of Object.entries({ ...applied.get(element), ...args })) {
      // Storybook adds an `onToggle` and the like for each event, to log it under Actions.
      if (typeof value === 'function') element.addEventListener(name.slice(2).toLowerCase(), value);
      else if (!(name in args) || value === false || value === undefined)
        element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : value);
    }
    applied.set(element, args);
  });
}
