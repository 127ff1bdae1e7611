/** Storybook's controls, taken from the manifest. */
import { ref } from 'lit/directives/ref.js';
import manifest from '../../custom-elements.json';

/** What the manifest says of an element. */
export const elementOf = (tag) =>
  manifest.modules.flatMap((module) => module.declarations).find(({ tagName }) => tagName === tag);

function controlFor({ type }) {
  const keywords = type?.text.match(/(?<=')[\w-]+(?=')/g);
  if (keywords) return { control: 'select', options: keywords };
  return { control: { boolean: 'boolean', number: 'number' }[type?.text] ?? 'text' };
}

/** The `argTypes` of an element: a control for each attribute. Its docs page lists the rest. */
export function argTypesOf(tag) {
  const { attributes = [], members, slots, cssParts, cssProperties, events } = elementOf(tag);
  const others = [members, slots, cssParts, cssProperties, events].flatMap((list) => list ?? []);
  const hidden = { table: { disable: true } };
  const row = (attribute) => ({
    ...controlFor(attribute),
    description: attribute.description,
    table: {
      category: '',
      disable: false,
      type: { summary: attribute.type?.text },
      defaultValue: { summary: attribute.default },
    },
  });
  return Object.fromEntries([
    ...others.filter(({ name }) => name).map((each) => [each.name, hidden]),
    ...attributes.map((attribute) => [
      attribute.name,
      attribute.description ? row(attribute) : hidden,
    ]),
  ]);
}

const applied = new WeakMap();

export function applyArgs(element, args) {
  for (const [name, value] of Object.entries({ ...applied.get(element), ...args })) {
    // Storybook adds an `onToggle` and the like for each event, to log it under Actions.
    if (typeof value === 'function') element.addEventListener(name.slice(2).toLowerCase(), value);
    else if (!(name in args) || value === false || value === undefined)
      element.removeAttribute(name);
    else element.setAttribute(name, value === true ? '' : value);
  }
  applied.set(element, args);
}

/** Sets a story's `args` as the attributes of an element: `<sash-button ${attributes(args)}>`. */
export const attributes = (args) => ref((element) => element && applyArgs(element, args));
