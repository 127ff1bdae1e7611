/** Minifies the text of Lit's `css` and `html` templates. It is the build's only edit to the source. */
import { transformSync } from 'esbuild';
import MagicString from 'magic-string';

/** Expressions may only stand for values, which is what lets a `var()` hold their place. */
function minifyCss(parts) {
  const text = parts.reduce((all, part, index) => `${all}var(--hole-${index})${part}`);
  const { code, warnings } = transformSync(text, { loader: 'css', minify: true });
  const holes = [...code.matchAll(/var\(--hole-(\d+)\)/g)].map((match) => Number(match[1]));
  if (warnings.length) throw new Error(warnings[0].text);
  if (holes.length !== parts.length - 1 || holes.some((hole, index) => hole !== index + 1)) {
    throw new Error('The minifier merged or moved rules that hold expressions.');
  }
  // A `var()` needs no space after it, but what takes its place might.
  return code
    .trim()
    .replace(/(--[\w-]+[:,]) (?![;})])/g, '$1')
    .replace(/(\[[\w-]+=)"([a-z][\w-]*)"\]/g, '$1$2]') // esbuild leaves the quotes in `::slotted()`
    .split(/var\(--hole-\d+\)/)
    .map((part, index) => (index && /^[\w.#]/.test(part) ? ` ${part}` : part));
}

/**
 * A line break between tags or expressions is indentation. Inside a tag it is one space, and a
 * value that is one word needs no quotes.
 */
function minifyHtml(parts) {
  const HOLE = '\0';
  return parts
    .join(HOLE)
    .replace(/<[^>]*>|[^<]+/g, (piece) =>
      piece.startsWith('<')
        ? piece
            .replace(/\s+/g, ' ')
            .replace(/="([\w-]+)"(?! \/>)/g, '=$1')
            .replace(/ (\/?>)$/, '$1')
            .replace(/\0\/>$/, '\0 />')
        : piece.replace(/(?<=^|\0)\s*\n\s*|\s*\n\s*(?=$|\0)/g, '').replace(/\s+/g, ' '),
    )
    .split(HOLE);
}

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
  // Our name for the `html` of `lit/static-html.js`.
  ['withTags', minifyHtml],
]);

/** The nodes of one type in a syntax tree. */
function* nodesOfType(node, type) {
  if (node?.type === type) yield node;
  for (const child of Object.values(node ?? {})) {
    if (typeof child === 'object') yield* nodesOfType(child, type);
  }
}

/** The Rollup plugin. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const source = new MagicString(code);
      for (const { tag, quasi } of nodesOfType(this.parse(code), 'TaggedTemplateExpression')) {
        const parts = MINIFIERS.get(tag.name)?.(quasi.quasis.map(({ value }) => value.raw));
        parts?.forEach((part, index) => {
          const { start, end } = quasi.quasis[index];
          if (start < end) source.update(start, end, part);
        });
      }
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
