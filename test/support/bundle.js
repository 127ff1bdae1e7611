import { build } from 'esbuild';

/** What an application's bundler makes of a module with these contents. `options` are esbuild's. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}
