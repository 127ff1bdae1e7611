import { posix } from 'node:path';

/** A Rollup plugin that writes `dist/node/`: the entries with elements, after the server's support. */
export function nodeEntries() {
  return {
    name: 'node-entries',
    generateBundle(_, bundle) {
      for (const entry of Object.keys(bundle).filter((file) =>
        /^(index|define\/.+)\.js$/.test(file),
      )) {
        const fileName = `node/${entry}`;
        const pathTo = (file) => posix.relative(posix.dirname(fileName), file);
        const source = `import '${pathTo('integrations/server/index.js')}';\nexport * from '${pathTo(entry)}';\n`;
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}
