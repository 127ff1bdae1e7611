import { build } from 'esbuild';

/** The code that an application gets from its bundler for a module with these contents. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}
