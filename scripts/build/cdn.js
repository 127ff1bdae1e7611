/** The builds for script tags, in `dist/cdn/`. */
import { autoloadBuilds } from './autoload.js';
import { fromDist, minify } from './from-dist.js';
import { licenceBanner } from './licences.js';
import { localeScripts } from './locale-scripts.js';

const bundle = {
  sourcemap: true,
  inlineDynamicImports: true,
  banner: licenceBanner,
  plugins: [minify()],
};

const cdn = {
  input: 'src/cdn/sash.ts',
  plugins: [fromDist(), localeScripts()],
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

export const cdnBuilds = [cdn, cdnTesting, ...autoloadBuilds];
