/** `sash-ui/types/*.js`: the tags, for the type checkers of React, Vue and Svelte. */
import { members } from './declarations.js';
import { capitalize } from './elements.js';
import { PROPS } from './props.js';

const HEAD = `import type * as Sash from '../${PROPS}.js';
import type { Handler, Over } from '../element/template-types.js';
import '../define/all.js';`;

/** The element's events as props, under the names that `namesOf` gives. */
export const handlers = ({ name, events }, namesOf) =>
  members(
    events.flatMap((event) =>
      [namesOf(event.name)].flat().map((prop) => ({
        name: prop,
        type: `Handler<Sash.${name}Events['${event.name}'], Sash.${name}>`,
        description: event.description,
      })),
    ),
    { optional: true },
  );

const tags = (elements, typeOf) =>
  members(
    elements.map((each) => ({ ...each, name: each.tagName, type: typeOf(each) })),
    { indent: '    ' },
  );

const ownProps = (elements, flag, events) =>
  elements
    .map(
      (each) =>
        `interface ${each.name}Own extends Sash.${each.name}Properties, Sash.${each.name}Attributes<${flag}> ${events(each)}`,
    )
    .join('\n');

const react = (elements) => `${HEAD}
import type { TagProps } from '../integrations/react/props.js';

${ownProps(elements, 'boolean', (each) => handlers(each, (event) => `on${event}`))}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements ${tags(elements, ({ name }) => `Over<TagProps<Sash.${name}>, ${name}Own>`)}
  }
}
`;

/** `v-model` reaches the checker as `modelValue`. It picks its way of binding by `type`. */
function vueModel({ name, fields, isEditable }) {
  if (!isEditable) return '';
  const type = fields.find((field) => field.name === 'type');
  return ` & Model${type?.readonly ? ` & { type?: Sash.${name}['type'] }` : ''}`;
}

const vue = (elements) => `${HEAD}
import type { HTMLAttributes, PublicProps } from 'vue';

interface Globals extends HTMLAttributes {
  slot?: string | undefined;
  part?: string | undefined;
  exportparts?: string | undefined;
  autofocus?: boolean | undefined;
  inert?: boolean | undefined;
  [data: \`data\${string}\`]: unknown;
}

interface Model {
  modelValue?: unknown;
  modelModifiers?: object;
  'onUpdate:modelValue'?: (value: never) => void;
  trueValue?: unknown;
  falseValue?: unknown;
}

/** Vue writes \`false\` into an attribute as text, which turns it on. It knows only these two better. */
type KnownFlags<Own> = { [Name in keyof Own & ('readonly' | 'formnovalidate')]?: boolean | undefined };

/** The checker takes every tag with a hyphen for a component. A template ref gets its instance. */
type Tag<Element, Own> = new () => Element & {
  $props: Over<Globals, Over<Own, KnownFlags<Own>>> & PublicProps;
  $slots: { default?: () => unknown };
};

${ownProps(elements, "true | ''", (each) => handlers(each, (event) => `on${capitalize(event)}`))}

declare module 'vue' {
  interface GlobalComponents ${tags(elements, (each) => `Tag<Sash.${each.name}, ${each.name}Own${vueModel(each)}>`)}
}
`;

const svelte = (elements) => `${HEAD}
import type { HTMLAttributes } from 'svelte/elements';

// Svelte writes \`false\` into an attribute as text, which turns it on.
${ownProps(elements, "true | ''", (each) => handlers(each, (event) => [`on${event}`, `on:${event}`]))}

declare module 'svelte/elements' {
  interface SvelteHTMLElements ${tags(elements, ({ name }) => `Over<HTMLAttributes<Sash.${name}>, ${name}Own>`)}
}
`;

export const frameworkTypings = (elements) =>
  Object.fromEntries(
    Object.entries({ react, vue, svelte }).flatMap(([name, declare]) => [
      [`types/${name}.d.ts`, declare(elements)],
      [`types/${name}.js`, 'export {};\n'],
    ]),
  );
