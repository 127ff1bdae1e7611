import { nodesOfType } from './source-edits.js';

/** A source edit that works out each `token(name, fallback)` at build time. */
export function foldTokens(source, program, id) {
  if (!/[\\/]theme[\\/]tokens\.ts$/.test(id)) return;
  for (const { callee, arguments: given, start, end } of nodesOfType(program, 'CallExpression')) {
    if (callee.name !== 'token') continue;
    const [name, fallback] = given.map(({ value }) => value);
    source.update(start, end, `/* @__PURE__ */ unsafeCSS('var(--sash-${name},${fallback})')`);
  }
}
