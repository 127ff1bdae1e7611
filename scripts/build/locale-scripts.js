import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceLine } from './licences.js';

/** A locale script only stores its table. The build that is on the page does the translating. */
const onlyStore = {
  name: 'only-store',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]add-locale\.js$/ }, () => ({
      contents: "export { storeLocale as addLocale } from './string-tables.js';",
    }));
  },
};

/** A Rollup plugin that writes `dist/cdn/locales/`: scripts that run as classic ones or as modules. */
export function localeScripts() {
  return {
    name: 'locale-scripts',
    async buildEnd() {
      await build({
        entryPoints: readdirSync('dist/locales')
          .filter((file) => file.endsWith('.js'))
          .map((file) => `dist/locales/${file}`),
        outdir: 'dist/cdn/locales',
        bundle: true,
        minify: true,
        format: 'iife',
        target: 'es2022',
        charset: 'ascii',
        banner: { js: licenceLine() },
        plugins: [onlyStore],
      });
    },
  };
}
