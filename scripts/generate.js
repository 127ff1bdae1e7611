/** Writes the generated files that are committed. With `--check`, fails if one is out of date. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { buildManifest } from './build/manifest.js';
import { buildReference } from './build/reference.js';
import { readTokens } from './build/tokens.js';

const manifest = buildManifest();
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/reference.md': buildReference(manifest, readTokens()),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
