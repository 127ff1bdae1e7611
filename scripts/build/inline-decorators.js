import { nodesOfType } from './source-edits.js';

const WORKERS = { attribute: 'addAttribute', native: 'addNative' };

/**
 * A source edit that does our decorators' work directly, so that no entry needs TypeScript's helper:
 * `__decorate([attribute('')], A.prototype, 'b', void 0)` becomes `addAttribute(A, 'b', '')`.
 */
export function inlineDecorators(source, program) {
  const text = ({ start, end }) => source.original.slice(start, end);
  const helperImport = program.body.find((node) => node.source?.value === 'tslib');
  if (!helperImport) return;
  source.remove(helperImport.start, helperImport.end);
  for (const { local, start, end } of nodesOfType(program, 'ImportSpecifier')) {
    if (Object.hasOwn(WORKERS, local.name)) source.update(start, end, WORKERS[local.name]);
  }
  for (const call of nodesOfType(program, 'CallExpression')) {
    if (call.callee.name !== '__decorate') continue;
    const [{ elements }, target, key] = call.arguments;
    const worker = WORKERS[elements[0].callee?.name];
    if (elements.length > 1 || !worker) {
      throw new Error('Only @attribute and @native are supported as decorators.');
    }
    const given = [target.object, key, ...elements[0].arguments].map(text);
    source.update(call.start, call.end, `${worker}(${given.join(', ')})`);
  }
}
