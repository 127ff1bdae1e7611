/** Each bundles the file `input` into `folder`, under the same name, and minifies nothing. */
import { rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';

export const BUNDLERS = {
  async esbuild(input, folder) {
    const { build } = await import('esbuild');
    const options = { bundle: true, format: 'esm', charset: 'utf8' };
    await build({ ...options, entryPoints: [input], outdir: folder });
  },

  /** As Angular's CLI does. It also writes chunks that nothing loads, which are removed here. */
  async 'esbuild-splitting'(input, folder) {
    const { build } = await import('esbuild');
    const options = {
      bundle: true,
      format: 'esm',
      charset: 'utf8',
      splitting: true,
      metafile: true,
    };
    const { outputs } = (await build({ ...options, entryPoints: [input], outdir: folder }))
      .metafile;
    const loaded = new Set(
      Object.keys(outputs).filter((file) => basename(file) === basename(input)),
    );
    for (const file of loaded) for (const { path } of outputs[file].imports) loaded.add(path);
    for (const file of Object.keys(outputs)) if (!loaded.has(file)) rmSync(file);
  },

  async Rollup(input, folder) {
    const { rollup } = await import('rollup');
    const { nodeResolve } = await import('@rollup/plugin-node-resolve');
    const bundle = await rollup({
      input,
      logLevel: 'silent',
      plugins: [nodeResolve({ browser: true })],
    });
    await bundle.write({ dir: folder });
    await bundle.close();
  },

  async Vite(input, folder) {
    const { build } = await import('vite');
    const rolldownOptions = { input, output: { entryFileNames: '[name].js' } };
    await build({
      root: dirname(input),
      configFile: false,
      logLevel: 'warn',
      build: { outDir: folder, minify: false, rolldownOptions },
    });
  },
};
