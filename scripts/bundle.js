/** The one way in which the budgets and the benchmark bundle an import, be it ours or a peer's. */
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The package finds itself by name only from its own folder. */
const ownPackage = {
  name: 'own-package',
  setup(builder) {
    builder.onResolve({ filter: /^sash-ui/ }, ({ path, kind, resolveDir }) =>
      resolveDir === resolve() ? null : builder.resolve(path, { kind, resolveDir: resolve() }),
    );
  },
};

const withoutLazyChunks = {
  name: 'without-lazy-chunks',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : null,
    );
  },
};

/** Minified. What loads on demand is left out, unless it is to be `whole`. */
export async function bundle(contents, { from = '.', loader = 'js', whole = false } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir: resolve(from) },
    plugins: whole ? [ownPackage] : [ownPackage, withoutLazyChunks],
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    write: false,
  });
  return outputFiles[0].text;
}

/** The gzipped bytes of these modules. Of one that only registers elements, no export is kept. */
export async function sizeOf(paths, { from, exports = false } = {}) {
  const lines = paths.map((path) => `${exports ? 'export * from' : 'import'} '${path}';`);
  return gzipSync(await bundle(lines.join(''), { from }), { level: 9 }).length;
}
