import { nodesOfType } from './source-edits.js';

/** A source edit that drops `new` before the built-in errors, which construct themselves when called. */
export function callErrors(source, program) {
  for (const { callee, start } of nodesOfType(program, 'NewExpression')) {
    if (/^(Type|Range|Aggregate)?Error$/.test(callee.name)) source.remove(start, callee.start);
  }
}
