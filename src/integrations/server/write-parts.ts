/** Writes into a template what a browser would have done to its elements after the render. */
import type { TemplateResult } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import type { ServerPart } from './server-part.js';

/** Stands for an expression, so that the static strings can be searched as one. */
const HOLE = '\uffff';

/** Also `$`, of which Lit makes its markers. */
const escape = (text: string): string =>
  text.replace(/[&<>"'$\uffff]/g, (character) => `&#${character.charCodeAt(0)};`);

function write(markup: string, id: string, { attributes, textContent }: ServerPart): string {
  const startTag = new RegExp(`<(\\w+)([^<>]*?\\sid="?${id}(?![\\w-])[^>]*>)`);
  return markup.replace(startTag, (_, name: string, rest: string) => {
    const added = attributes
      .filter(([key]) => !new RegExp(`[\\s?]${key}=("[^"]*)?${HOLE}`).test(rest))
      .map(([key, text]) => ` ${key}="${escape(text)}"`);
    // The parser keeps the first of two like attributes, and drops a textarea's first line break.
    const content = `${name === 'textarea' ? '\n' : ''}${escape(textContent)}`;
    return `<${name}${added.join('')}${rest}${content}`;
  });
}

/** `parts` are by id. Lit has no expression for a textarea's text, nor for a list of attributes. */
export function writeParts(content: unknown, parts: ReadonlyMap<string, ServerPart>): unknown {
  if (!isTemplateResult(content)) return content;
  const { strings, values } = content as TemplateResult;
  const markup = strings.join(HOLE);
  const written = [...parts].reduce((all, [id, part]) => write(all, id, part), markup);
  const pieces = written.split(HOLE);
  return {
    ...content,
    // Lit parses each array of strings only once.
    strings: written === markup ? strings : Object.assign(pieces, { raw: pieces }),
    values: values.map((value) => writeParts(value, parts)),
  };
}
