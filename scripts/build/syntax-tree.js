/** The nodes of one type in a syntax tree. */
export function* nodesOfType(node, type) {
  if (node?.type === type) yield node;
  for (const child of Object.values(node ?? {})) {
    if (typeof child === 'object') yield* nodesOfType(child, type);
  }
}
