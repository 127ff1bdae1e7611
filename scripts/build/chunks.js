/** How the autoloader's code is cut into files, and how they are fetched. */
import { posix } from 'node:path';
import { pathOf } from './from-dist.js';

/**
 * Left alone, Rollup makes a file for each set of elements that share a module: about a hundred.
 * Each of these takes the modules that match and all they import, unless one above has them. So a
 * shared chunk imports only those above it. What is left belongs to one element, or to a few.
 */
const SHARED = {
  core: /^src\/cdn\/|^dist\/(dom\/|async\/|element\/|theme\/|collection\/navigation|i18n\/(?!notation|day|clock))|\/row\.styles|node_modules\/@?lit/,
  'form-element': /^dist\/form\/(form-element|forwarded-aria|wrap-method|no-read-only)/,
  control:
    /^dist\/form\/(?!bounded|typed-value|locale-field|native-rules|insert-text|submitter|forward-to-host)/,
  collection: /^dist\/collection\/(child-items|item|selection|typeahead)/,
  checkable: /^dist\/checkable\//,
  notation: /^dist\/form\/(?!submitter|forward-to-host)/,
  overlay: /^dist\/overlay\/(?!allow-in-modals|body-stand-in|floating-ui)/,
  option: /^dist\/components\/option(-group)?\//,
  tabs: /^dist\/components\/tab(s|-panel)?\//,
  toast: /^dist\/components\/toast\//,
  'month-view': /^dist\/month-grid\//,
  di: /^dist\/di\//,
  router: /^dist\/(router\/|dialogs\/routing)/,
};

/** For Rollup's `manualChunks`. */
export function sharedChunks() {
  let chunkOf;
  const assign = ({ getModuleIds, getModuleInfo }) => {
    chunkOf = new Map();
    const take = (id, name) => {
      if (chunkOf.has(id)) return;
      chunkOf.set(id, name);
      for (const each of getModuleInfo(id).importedIds) take(each, name);
    };
    for (const [name, pattern] of Object.entries(SHARED)) {
      for (const id of getModuleIds()) if (pattern.test(pathOf(id))) take(id, name);
    }
  };
  return (id, graph) => {
    if (!chunkOf) assign(graph);
    return chunkOf.get(id);
  };
}

/** A chunk's file, and all that it imports, directly or not. */
export function filesFor(fileName, chunks) {
  const files = new Set([fileName]);
  for (const file of files) for (const each of chunks[file].imports) files.add(each);
  return [...files];
}

/** Has each `import()` also ask for what its chunk imports, which saves a round trip. */
export const importInParallel = {
  name: 'import-in-parallel',
  renderDynamicImport({ chunk, getTargetChunkImports }) {
    const others = (getTargetChunkImports() ?? [])
      .filter(({ fileName }) => fileName !== chunk.fileName)
      .map(({ fileName }) => `import('./${posix.basename(fileName)}')`);
    // The last import reports a failure.
    return others.length
      ? { left: `(Promise.allSettled([${others}]), import(`, right: '))' }
      : null;
  },
};
