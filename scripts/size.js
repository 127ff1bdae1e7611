/** Prints what each import adds to a page, and fails if one is over its budget. Needs a build. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In bytes: minified and gzipped, Lit included, chunks that load on demand left out. */
const BUDGETS = { dialog: 12_200, tooltip: 12_600, input: 12_500, select: 20_400 };

async function measure(name) {
  const { outputFiles } = await build({
    entryPoints: [`dist/define/${name}.js`],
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
    `${name.padEnd(10)} ${size} of ${budget} bytes${size > budget ? ': over budget' : ''}`,
  );
  if (size > budget) process.exitCode = 1;
}
