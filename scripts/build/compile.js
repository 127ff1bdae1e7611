/** The two Rollup plugins that turn our TypeScript into what is shipped. */
import typescript from '@rollup/plugin-typescript';
import { arrowFunctions } from './arrow-functions.js';
import { callErrors } from './call-errors.js';
import { foldTokens } from './fold-tokens.js';
import { inlineDecorators } from './inline-decorators.js';
import { minifyTemplates } from './minify-templates.js';
import { shortenNames } from './shorten-names.js';
import { sourceEdits } from './source-edits.js';
import { untagCss } from './untag-css.js';

export const compile = (options) =>
  typescript({ noEmit: false, noEmitOnError: true, inlineSources: true, ...options });

export const editSource = () =>
  sourceEdits(
    inlineDecorators,
    minifyTemplates,
    untagCss,
    foldTokens,
    shortenNames,
    callErrors,
    arrowFunctions,
  );
