import { readdirSync, rmSync } from 'node:fs';
import { angular } from './scripts/build/angular.js';
import { cdnBuilds } from './scripts/build/cdn.js';
import { compile, moduleFileName } from './scripts/build/compile.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { runtimeEntries } from './scripts/build/runtime-entries.js';
import { splitIndex } from './scripts/build/split-index.js';
import { themeCss } from './scripts/build/theme-css.js';
import { typings } from './scripts/build/typings.js';

rmSync('dist', { recursive: true, force: true });

const ENTRIES = /^((\w+\/)*index|(define|locales)\/[\w-]+)\.ts$/;

const modules = {
  input: readdirSync('src', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => ENTRIES.test(file))
    .map((file) => `src/${file}`),
  external: [/^(lit|react)($|\/)/, '@floating-ui/dom'],
  plugins: [
    compile({
      outDir: 'dist',
      declaration: true,
      stripInternal: true,
      exclude: ['src/cdn/**'],
    }),
    minifyTemplates(),
    splitIndex(),
    themeCss(),
    typings(),
    runtimeEntries(),
    angular(),
  ],
  output: {
    dir: 'dist',
    entryFileNames: moduleFileName,
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
  },
};

export default [modules, ...cdnBuilds];
