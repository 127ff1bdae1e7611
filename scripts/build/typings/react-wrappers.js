/** `sash-ui/react.js`. Each wrapper has a module of its own, which a bundler drops if it is unused. */
import { comment, specifier } from './declarations.js';
import { capitalize } from './elements.js';
import { handlers } from './frameworks.js';
import { PROPS } from './props.js';

const CLIENT = "'use client';\n";

/** As in React, `onChange` is for each edit. The `change` event goes by `onCommit`. */
function propsOf(event) {
  if (event === 'input') return ['onInput', 'onChange'];
  if (event === 'change') return ['onCommit'];
  return [
    `on${event
      .split(/(?<=^before|^field|^tab)/)
      .map(capitalize)
      .join('')}`,
  ];
}

function wrapper({ name, tagName, file, properties, events }) {
  const shape = {
    name,
    tag: tagName,
    properties: Object.fromEntries(properties.map((each) => [each.name, each.attribute ?? ''])),
    events: Object.fromEntries(
      events.flatMap((event) => propsOf(event.name).map((prop) => [prop, event.name])),
    ),
  };
  return `${CLIENT}import '../define/${file}.js';
import { wrap } from '../integrations/react/wrap.js';

export const ${name} = wrap(${JSON.stringify(shape, null, 2)});
`;
}

/** What the wrapper takes beyond the element's properties. */
function extras({ name, properties, attributes, fields }) {
  const has = (wanted) => properties.some((each) => each.name === wanted);
  const value = fields.find((each) => each.name === 'value');
  const plain = attributes.filter((each) => !each.fieldName && !has(each.name));
  return [
    ...plain.map((each) => `${each.name}?: string | undefined`),
    ...plain.map(
      (each) => `${each.name.replace(/(for|target)$/, capitalize)}?: string | undefined`,
    ),
    has('for') && 'htmlFor?: string | undefined',
    has('autocomplete') && 'autoComplete?: string | undefined',
    has('open') && 'defaultOpen?: boolean | undefined',
    has('defaultValue') &&
      value.type.text.includes('[]') &&
      `defaultValue?: Sash.${name}Properties['value']`,
  ].filter(Boolean);
}

function declaration(element) {
  const { name, file, description } = element;
  return `import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import type * as Sash from '${specifier(`react/${file}`, PROPS)}';
import type { Handler, Over } from '../element/template-types.js';
import type { WrapperProps } from '../integrations/react/props.js';
import '../define/${file}.js';

interface Handlers ${handlers(element, propsOf)}
type Own = Over<Sash.${name}Properties, { ${extras(element).join('; ')} }> & Handlers;

export type ${name}Props = Over<WrapperProps<${name}>, Own>;
/** The element, which a \`ref\` gets. */
export type ${name} = Sash.${name};
${comment(description)}
export declare const ${name}: ForwardRefExoticComponent<${name}Props & RefAttributes<${name}>>;
`;
}

export function reactWrappers(elements) {
  const list = (namesOf) =>
    elements.map((each) => `export { ${namesOf(each)} } from './${each.file}.js';\n`).join('');
  return Object.fromEntries([
    ['react/index.js', CLIENT + list(({ name }) => name)],
    ['react/index.d.ts', list(({ name }) => `${name}, type ${name}Props`)],
    ...elements.flatMap((element) => [
      [`react/${element.file}.js`, wrapper(element)],
      [`react/${element.file}.d.ts`, declaration(element)],
    ]),
  ]);
}
