/** Prints what each import adds to a page, and fails if one is over its budget. Needs a build. */
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In bytes: minified and gzipped, Lit included, chunks that load on demand left out. */
const BUDGETS = {
  'define/dialog.js': 12_200,
  'define/tooltip.js': 12_600,
  'define/input.js': 12_500,
  'define/select.js': 20_400,
  'di.js': 2000,
  'router.js': 8000,
  'store.js': 1000,
};

async function measure(name) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(import.meta.resolve(`sash-ui/${name}`))],
    external: ['*/floating-ui.js'],
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

for (const [name, budget] of Object.entries(BUDGETS)) {
  const size = await measure(name);
  console.log(
    `${name.padEnd(18)} ${size} of ${budget} bytes${size > budget ? ': over budget' : ''}`,
  );
  if (size > budget) process.exitCode = 1;
}
