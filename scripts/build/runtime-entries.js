import { posix } from 'node:path';

/** For each folder of `dist/`: the module that must load first, and the entries that need it. */
const RUNTIMES = {
  node: { support: 'integrations/server/index.js', entries: /^(index|define\/.+)\.js$/ },
  worker: {
    support: 'integrations/worker/index.js',
    entries: /^(index|define\/.+|(dialogs|testing|react)\/index)\.js$/,
  },
};

function entryFor(fileName, support, { fileName: entry, source }) {
  const pathTo = (file) => posix.relative(posix.dirname(fileName), file);
  const start = `import '${pathTo(support)}';\n`;
  if (entry !== 'react/index.js') return `${start}export * from '${pathTo(entry)}';\n`;
  // A client module is loaded by its own path, so it has to import the support itself.
  const [directive, ...exports] = source.replaceAll("'./", `'${pathTo('react')}/`).split('\n');
  return `${directive}\n${start}${exports.join('\n')}`;
}

/** A Rollup plugin that writes the entries for the export conditions of Node and of workers. */
export function runtimeEntries() {
  return {
    name: 'runtime-entries',
    generateBundle(_, bundle) {
      const files = Object.values(bundle);
      for (const [folder, { support, entries }] of Object.entries(RUNTIMES)) {
        for (const file of files.filter(({ fileName }) => entries.test(fileName))) {
          const fileName = `${folder}/${file.fileName}`;
          this.emitFile({ type: 'asset', fileName, source: entryFor(fileName, support, file) });
        }
      }
    },
  };
}
