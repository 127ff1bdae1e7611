/** What each kit adds to a page, by import. */
import { sizeOf } from '../scripts/bundle.js';
import { KITS } from './kits.js';
import { LAYERS } from './layers.js';

async function mapValues(object, change) {
  const entries = Object.entries(object).map(async ([key, value]) => [key, await change(value)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** The gzipped bytes of each set of elements, by kit. */
export const weighElements = () =>
  mapValues(KITS, ({ imports = {} }) =>
    mapValues(imports, (paths) => sizeOf(paths, { from: 'bench' })),
  );

/** The gzipped bytes of each kit's entry, by layer. */
export const weighLayers = () =>
  mapValues(LAYERS, (kits) =>
    mapValues(kits, ({ entry }) => sizeOf([entry], { from: 'bench', exports: true })),
  );
