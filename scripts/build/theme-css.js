import { readdirSync } from 'node:fs';
import { readTokens } from './tokens.js';

/**
 * Build tools rewrite `light-dark()` for old browsers, into variables that exist only if the page's CSS
 * declares `color-scheme`. They leave it alone if both colours come as one variable's fallback.
 */
const keptFromRewriting = (value) =>
  value.replace(/^light-dark\((.+)\)$/, 'light-dark(var(--_unset,$1))');

/** A Rollup plugin that writes `theme.css`. */
export function themeCss() {
  return {
    name: 'theme-css',
    generateBundle() {
      const tags = readdirSync('src/define')
        .filter((file) => file !== 'all.ts')
        .map((file) => `sash-${file.replace('.ts', '')}`);
      const declarations = readTokens().map(
        ({ name, value }) => `  ${name}: ${keptFromRewriting(value)};`,
      );
      const source = `/* The tokens, for the page's own use. Any rule of yours overrides them. */
:where(:root) {
${declarations.join('\n')}
}

/* Until its script has loaded, an element would show as bare text, unless a server rendered it. */
:where(${tags.join(', ')}):not(:defined):where(:not([data-prerendered])) {
  display: none;
}
`;
      this.emitFile({ type: 'asset', fileName: 'theme.css', source });
    },
  };
}
