/** Web types, which JetBrains IDEs find through package.json. */
import { readFileSync } from 'node:fs';
import { keywordsOf } from './elements.js';

const described = (list = []) => list.map(({ name, description }) => ({ name, description }));

const typed = ({ name, description, type }) => ({ name, description, type: type.text });

function attribute({ name, description, type, default: fallback }) {
  const keywords = keywordsOf(type);
  return {
    name,
    description,
    default: fallback?.replace(/^'|'$/g, '') || undefined,
    value: {
      kind: type.text === 'boolean' ? 'no-value' : 'plain',
      type: keywords || /^(boolean|number)$/.test(type.text) ? type.text : 'string',
    },
  };
}

const element = (each) => ({
  name: each.tagName,
  description: each.description,
  source: { module: './dist/index.js', symbol: each.name },
  attributes: each.attributes.map(attribute),
  slots: described(each.slots),
  js: {
    properties: each.fields.map((field) => ({ ...typed(field), 'read-only': field.readonly })),
    events: each.events.map(typed),
  },
  css: { parts: described(each.cssParts), properties: described(each.cssProperties) },
});

export function webTypes(elements, tokens) {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const data = {
    $schema: 'https://json.schemastore.org/web-types',
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: {
      html: { elements: elements.map(element) },
      css: { properties: described(tokens) },
    },
  };
  return { 'editor/web-types.json': `${JSON.stringify(data, null, 2)}\n` };
}
