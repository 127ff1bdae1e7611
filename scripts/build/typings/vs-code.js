/** Custom data for VS Code's HTML and CSS languages. */
import { keywordsOf } from './elements.js';

const json = (data) => `${JSON.stringify({ version: 1.1, ...data }, null, 2)}\n`;
const markdown = (value) => ({ kind: 'markdown', value });

function section(title, list = []) {
  const item = ({ name, description }) => `- ${name ? `\`${name}\`` : 'default'}: ${description}`;
  return list.length ? [`**${title}**`, list.map(item).join('\n')] : [];
}

/** The format has no place for these but the text that shows on hover. */
const summary = ({ description, slots, events, cssParts, cssStates }) =>
  [
    description,
    ...section('Slots', slots),
    ...section('Events', events),
    ...section('Parts', cssParts),
    ...section('States', cssStates),
  ].join('\n\n');

const attribute = ({ name, description, type }) => ({
  name,
  description: markdown(description),
  values: keywordsOf(type)?.map((keyword) => ({ name: keyword })),
  // The built-in set of attributes that take no value.
  valueSet: type.text === 'boolean' ? 'v' : undefined,
});

export function vsCodeData(elements, tokens) {
  const tags = elements.map((element) => ({
    name: element.tagName,
    description: markdown(summary(element)),
    attributes: element.attributes.map(attribute),
  }));
  const own = elements.flatMap(({ cssProperties = [] }) => cssProperties);
  const all = [...tokens.map((token) => ({ ...token, default: token.value })), ...own];
  const properties = [...new Set(all.map(({ name }) => name))].map((name) => {
    const texts = all
      .filter((each) => each.name === name)
      .map((each) => `${each.description} Default: \`${each.default}\`.`);
    return { name, description: markdown([...new Set(texts)].join('\n\n')) };
  });
  return {
    'editor/vscode.html-custom-data.json': json({ tags }),
    'editor/vscode.css-custom-data.json': json({ properties }),
  };
}
