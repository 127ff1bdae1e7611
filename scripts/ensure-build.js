/** Builds `dist/`, unless it is still what the last build made from the same files. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runOrExit } from './setup.js';

const RECORD = 'node_modules/.cache/sash/build';
const INPUTS = [
  'src',
  'scripts/build',
  'custom-elements.json',
  'LICENSE',
  'package.json',
  'package-lock.json',
  'rollup.config.js',
  'tsconfig.json',
];

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) return [path];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

// Taken before the build, so that an edit during it leads to another.
const inputs = fingerprint(INPUTS);
const state = () => `${inputs} ${fingerprint(['dist'])}`;

if (!existsSync(RECORD) || readFileSync(RECORD, 'utf8') !== state()) {
  runOrExit('npm', 'run', '--silent', 'build');
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, state());
}
