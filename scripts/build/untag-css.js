import { nodesOfType } from './source-edits.js';

/**
 * A source edit that makes our style sheets with `unsafeCSS`, so that no entry needs Lit's `css` tag.
 * All that the tag adds is a check of its expressions, which the types and the tests have made.
 */
export function untagCss(source, program) {
  const sheets = [...nodesOfType(program, 'TaggedTemplateExpression')].filter(
    ({ tag }) => tag.name === 'css',
  );
  if (!sheets.length) return;
  for (const { local, start, end } of nodesOfType(program, 'ImportSpecifier')) {
    if (local.name === 'css') source.update(start, end, 'unsafeCSS as css');
  }
  for (const { quasi } of sheets) source.appendLeft(quasi.start, '(').appendLeft(quasi.end, ')');
}
