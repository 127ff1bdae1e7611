/**
 * Has Web Test Runner serve each test file as one bundle, in place of hundreds of modules. So it
 * does a `*.bundle.js`, which a test can load into a frame.
 */
import { relative, sep } from 'node:path';
import { build } from 'esbuild';

const { SASH_COVERAGE, SASH_LONG, SASH_SEED, SASH_SHORT } = process.env;

const OPTIONS = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  // What a test imports late, such as a language, arrives late.
  splitting: true,
  chunkNames: 'test/chunks/[name]-[hash]',
  outbase: '.',
  outdir: '.',
  allowOverwrite: true,
  write: false,
  sourcemap: SASH_COVERAGE ? 'inline' : 'linked',
  // Errors name classes, and helpers are imported for their hooks alone.
  keepNames: true,
  ignoreAnnotations: true,
  // Lit then warns of misuse.
  conditions: ['development'],
  // The first is the runner's own. A test watches the network for the second.
  external: ['/__web-dev-server__*', '@floating-ui/dom'],
  alias: { 'node:test': './test/support/node-test-in-page.js' },
  define: { 'process.env': JSON.stringify({ SASH_LONG, SASH_SEED, SASH_SHORT }) },
  logLevel: 'silent',
};

export function bundlePages() {
  const served = new Map();

  async function bundle(file) {
    const { outputFiles } = await build({ ...OPTIONS, entryPoints: [file] });
    for (const { path, text } of outputFiles) {
      served.set(`/${relative('.', path).replaceAll(sep, '/')}`, text);
    }
  }

  return {
    name: 'bundle-pages',
    async serve({ path }) {
      if (/\.(test|bundle)\.js$/.test(path) && !served.has(path)) await bundle(`.${path}`);
      return served.get(path);
    },
  };
}
