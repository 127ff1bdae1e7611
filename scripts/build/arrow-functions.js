import { nodesOfType } from './source-edits.js';

const has = (node, type, test = () => true) => [...nodesOfType(node, type)].some(test);
const isFunction = (node) => node?.type === 'FunctionDeclaration';

/**
 * A source edit that turns a module's functions into arrow functions, which are shorter and which no
 * minifier dares to make. One that needs hoisting, `this` or `yield` stays, as does one with a hint
 * for bundlers.
 */
export function arrowFunctions(source, program) {
  if (source.original.includes('@__NO_SIDE_EFFECTS__')) return;
  const nodes = program.body.map((each) =>
    each.type === 'ExportNamedDeclaration' ? each.declaration : each,
  );
  const names = nodes.filter(isFunction).map(({ id }) => id.name);
  // Where one of the functions may first be called while the module loads.
  const mayRun = (node) =>
    !isFunction(node) && has(node, 'Identifier', ({ name }) => names.includes(name));
  const firstRun = nodes.find(mayRun)?.start ?? Infinity;
  for (const node of nodes) {
    if (!isFunction(node) || node.generator) continue;
    const isEarlierUse = ({ name, start }) => name === node.id.name && start < node.start;
    const needsHoisting = firstRun < node.start && has(program, 'Identifier', isEarlierUse);
    if (needsHoisting || has(node, 'ThisExpression')) continue;
    source.update(node.start, node.id.end, `const ${node.id.name} = ${node.async ? 'async ' : ''}`);
    source.appendLeft(node.body.start, '=> ');
    source.appendLeft(node.end, ';');
  }
}
