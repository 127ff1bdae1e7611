/** Small packages on disk, for the guard to read. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { findBreaks } from '../../../scripts/api/compare.js';
import { takeSnapshot } from '../../../scripts/api/snapshot.js';
import { readTypings } from '../../../scripts/api/typings.js';

const EXPORTS = { '.': { types: './dist/index.d.ts' }, './*.js': './dist/entries/*.js' };

const folder = mkdtempSync(join(tmpdir(), 'sash-api-'));
process.once('exit', () => rmSync(folder, { recursive: true }));

/** Writes the package `kit`, and returns its folder. `files` has the typings, by path in `dist/`. */
export function writePackage(files, root = mkdtempSync(join(folder, 'kit-'))) {
  writeFileSync(join(root, 'package.json'), JSON.stringify({ name: 'kit', exports: EXPORTS }));
  for (const [name, text] of Object.entries(files)) {
    const path = join(root, 'dist', `${name}.d.ts`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${text}\nexport {};\n`);
  }
  return root;
}

export const snapshotOf = (files) => takeSnapshot(readTypings(writePackage(files)));

export const breaksBetween = (was, now) => findBreaks(snapshotOf(was), snapshotOf(now));

/**
 * The breaks of each `[was, now]`, which are the texts of an entry. All are entries of one package,
 * since to start the compiler takes longer than to compare them.
 */
export function breaksOfEach(changes) {
  const version = (side) =>
    Object.fromEntries(changes.map((texts, index) => [`entries/e${index}`, texts[side]]));
  const lines = breaksBetween(version(0), version(1));
  return changes.map((_, index) =>
    lines
      .filter((line) => line.startsWith(`kit/e${index}.js: `))
      // Less the entry, and the prefixes that keep the names of one entry from those of another.
      .map((line) => line.replace(/^\S+ /, '').replace(/\b(\w+_)+/g, '')),
  );
}
