import { readFileSync } from 'node:fs';

const DECLARATION =
  /\/\*\* (.+) \*\/\nexport const \w+ = \/\* @__PURE__ \*\/ token\(\s*'([\w-]+)',\s*'([^']+)',?\s*\)/g;

/** The tokens that `src/theme/tokens.ts` declares, as `{ name, value, description }`. */
export function readTokens() {
  const source = readFileSync('src/theme/tokens.ts', 'utf8');
  const tokens = [...source.matchAll(DECLARATION)].map(([, description, name, value]) => ({
    name: `--sash-${name}`,
    value,
    description,
  }));
  if (tokens.length !== source.match(/^export /gm).length) {
    throw new Error(
      'Each token needs a one-line JSDoc comment, a pure annotation and two string literals.',
    );
  }
  return tokens;
}
