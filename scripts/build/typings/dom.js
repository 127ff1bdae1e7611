/** What is added to the compiler's declarations: the tag of each element, and its events. */
import { members, qualify, specifier } from './declarations.js';

function tagName({ name, tagName, file, module }) {
  return `import type { ${name} } from '${specifier(`define/${file}`, module)}';
declare global {
  interface HTMLElementTagNameMap {
    '${tagName}': ${name};
  }
}
`;
}

const listenerMethod = (name, method, options) => `
  ${method}<Type extends keyof ${name}EventMap>(
    type: Type,
    listener: (this: ${name}, event: ${name}EventMap[Type] & { readonly currentTarget: ${name} }) => unknown,
    options?: boolean | ${options},
  ): void;
  ${method}(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | ${options}): void;`;

function listeners({ name, module, events }) {
  const own = events.map((event) => ({ ...event, type: qualify(event.type.text, module) }));
  const methods =
    listenerMethod(name, 'addEventListener', 'AddEventListenerOptions') +
    listenerMethod(name, 'removeEventListener', 'EventListenerOptions');
  return `/** The events that it fires itself. */
export interface ${name}Events ${members(own)}
export interface ${name}EventMap extends Omit<HTMLElementEventMap, keyof ${name}Events>, ${name}Events {}
export interface ${name} {${methods}
}
`;
}

/** Pairs of a declaration file and the text to add to it. */
export const domTypings = (elements) =>
  elements.flatMap((element) => [
    [`define/${element.file}.d.ts`, tagName(element)],
    [`${element.module}.d.ts`, listeners(element)],
  ]);
