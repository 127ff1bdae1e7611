/** Writes the generated files that are committed. With `--check`, fails if one is out of date. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { manifest } from './build/manifest.js';
import { publishedManifest } from './build/published-manifest.js';
import { buildReference } from './build/reference.js';
import { listSurface } from './build/surface.js';
import { readTokens } from './build/tokens.js';

const SURFACE = 'public-surface.txt';

const surface = listSurface(manifest, readTokens());

// The list only grows: a program that uses one of its names must keep working.
const promised = readFileSync(SURFACE, 'utf8').split(/\r?\n/).filter(Boolean);
const gone = promised.filter((line) => !surface.includes(line));
if (gone.length) {
  console.error(`These are in ${SURFACE}, and must not disappear:\n${gone.join('\n')}`);
  process.exit(1);
}

const files = {
  'custom-elements.json': `${JSON.stringify(publishedManifest(manifest), null, 2)}\n`,
  'docs/reference.md': buildReference(manifest, readTokens()),
  [SURFACE]: `${surface.join('\n')}\n`,
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
