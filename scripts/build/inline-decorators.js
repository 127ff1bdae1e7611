import { nodesOfType } from './source-edits.js';

/**
 * A source edit that calls our decorators directly, so that no entry needs TypeScript's helper:
 * `__decorate([attribute('')], A.prototype, 'b', void 0)` becomes `attribute('')(A.prototype, 'b')`.
 */
export function inlineDecorators(source, program) {
  const text = ({ start, end }) => source.original.slice(start, end);
  const helperImport = program.body.find((node) => node.source?.value === 'tslib');
  if (helperImport) source.remove(helperImport.start, helperImport.end);
  for (const call of nodesOfType(program, 'CallExpression')) {
    if (call.callee.name !== '__decorate') continue;
    const [{ elements }, target, key] = call.arguments;
    if (elements.length > 1 || !['attribute', 'native'].includes(elements[0].callee?.name)) {
      throw new Error('Only @attribute and @native are supported as decorators.');
    }
    source.update(call.start, call.end, `${text(elements[0])}(${text(target)}, ${text(key)})`);
  }
}
