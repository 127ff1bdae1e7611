import { readdirSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { inlineDecorators } from './scripts/build/inline-decorators.js';
import { licenceBanner } from './scripts/build/licences.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { shortenNames } from './scripts/build/shorten-names.js';
import { sourceEdits } from './scripts/build/source-edits.js';
import { themeCss } from './scripts/build/theme-css.js';

rmSync('dist', { recursive: true, force: true });

const compile = (options) =>
  typescript({ noEmit: false, noEmitOnError: true, inlineSources: true, ...options });

const modules = {
  input: [
    'src/index.ts',
    ...['di', 'dialogs', 'router', 'store', 'testing'].map((layer) => `src/${layer}/index.ts`),
    ...readdirSync('src/define').map((file) => `src/define/${file}`),
  ],
  external: [/^lit($|\/)/, '@floating-ui/dom'],
  plugins: [
    compile({ outDir: 'dist', declaration: true, stripInternal: true, exclude: ['src/cdn.ts'] }),
    sourceEdits(inlineDecorators, minifyTemplates, shortenNames),
    themeCss(),
  ],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
  },
};

const bundle = {
  sourcemap: true,
  inlineDynamicImports: true,
  banner: licenceBanner,
  // ASCII, because a classic script is read in the encoding of the page, whatever that is.
  plugins: [
    terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true, comments: /^!/ } }),
  ],
};

const cdn = {
  input: 'src/cdn.ts',
  plugins: [
    nodeResolve({ browser: true }),
    compile({ outDir: 'dist/cdn' }),
    sourceEdits(inlineDecorators, minifyTemplates, shortenNames),
  ],
  output: [
    { ...bundle, file: 'dist/cdn/sash.js' },
    { ...bundle, file: 'dist/cdn/sash.iife.js', format: 'iife', name: 'Sash' },
  ],
};

const SHARED = /^lit$|\/(di\/(container|consume|provide)|dialogs\/service)\.js$/;

/** The test helpers for a page that uses `sash.js`, whose Lit, container and dialogs they share. */
const cdnTesting = {
  input: 'dist/testing/index.js',
  plugins: [
    {
      name: 'share-with-bundle',
      resolveId: (id) => (SHARED.test(id) ? { id: './sash.js', external: true } : null),
    },
  ],
  makeAbsoluteExternalsRelative: false,
  output: { file: 'dist/cdn/testing.js' },
};

export default [modules, cdn, cdnTesting];
