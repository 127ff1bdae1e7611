import MagicString from 'magic-string';

/** The nodes of one type in a syntax tree. */
export function* nodesOfType(node, type) {
  if (node?.type === type) yield node;
  for (const child of Object.values(node ?? {})) {
    if (typeof child === 'object') yield* nodesOfType(child, type);
  }
}

/** A Rollup plugin that parses each of our modules once, and calls each `edit(source, program, id)`. */
export function sourceEdits(...edits) {
  return {
    name: 'source-edits',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const source = new MagicString(code);
      const program = this.parse(code);
      for (const edit of edits) edit(source, program, id);
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
