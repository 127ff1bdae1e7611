import MagicString from 'magic-string';
import { nodesOfType } from './syntax-tree.js';

/**
 * A Rollup plugin that calls `@attribute` directly, so that no entry needs TypeScript's helper:
 * `__decorate([attribute('')], A.prototype, 'b', void 0)` becomes `attribute('')(A.prototype, 'b')`.
 */
export function inlineDecorators() {
  return {
    name: 'inline-decorators',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const source = new MagicString(code);
      const text = ({ start, end }) => code.slice(start, end);
      const program = this.parse(code);
      const helperImport = program.body.find((node) => node.source?.value === 'tslib');
      if (helperImport) source.remove(helperImport.start, helperImport.end);
      for (const call of nodesOfType(program, 'CallExpression')) {
        if (call.callee.name !== '__decorate') continue;
        const [{ elements }, target, key] = call.arguments;
        if (elements.length > 1 || elements[0].callee?.name !== 'attribute') {
          this.error('Only @attribute is supported as a decorator.');
        }
        source.update(call.start, call.end, `${text(elements[0])}(${text(target)}, ${text(key)})`);
      }
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
