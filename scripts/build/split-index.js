const REEXPORT = /^(export \{.*\} from) '\.\/(.+)';$/gm;
const NAMESPACE = /^import \* as (\w+) from '\.\/(.+)';\nexport \{ \1 \};$/gm;

/**
 * A Rollup plugin that moves each line of `dist/index.js` into a file of its own, behind `export *`.
 * When esbuild splits code, it loads all that a used file names, and so would keep every control that
 * sash-form imports on demand. A file that has only `export *` does not count as used.
 */
export function splitIndex() {
  return {
    name: 'split-index',
    generateBundle(_, { 'index.js': index }) {
      const move = (statement, path) => {
        const fileName = `exports/${path.replaceAll('/', '-')}`;
        this.emitFile({ type: 'asset', fileName, source: `${statement} '../${path}';\n` });
        return `export * from './${fileName}';`;
      };
      index.code = index.code
        .replace(REEXPORT, (_, statement, path) => move(statement, path))
        .replace(NAMESPACE, (_, name, path) => move(`export * as ${name} from`, path));
    },
  };
}
