/** `node scripts/lock-examples.js <example>…` brings the lock files of examples up to date. */
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { runOrExit } from './setup.js';

const names = process.argv.slice(2);
if (!names.length || !names.every((name) => existsSync(`examples/${name}/package.json`))) {
  console.error('Usage: node scripts/lock-examples.js <folder in examples/ with a package.json>…');
  process.exit(2);
}

const examples = resolve('examples');
const folder = mkdtempSync(join(tmpdir(), 'sash-lock-'));
process.once('exit', () => rmSync(folder, { recursive: true }));

// A lock file needs only the package's dependencies, so this tarball is made with no build.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
process.chdir(folder);
writeFileSync('package.json', JSON.stringify({ ...manifest, scripts: {} }));
runOrExit('npm', 'pack', '--silent');

for (const name of names) {
  const copy = join(folder, 'examples', name);
  mkdirSync(copy, { recursive: true });
  process.chdir(copy);
  for (const file of ['package.json', 'package-lock.json']) {
    if (existsSync(join(examples, name, file))) cpSync(join(examples, name, file), file);
  }
  const flags = ['--package-lock-only', '--omit-lockfile-registry-resolved', '--no-audit'];
  runOrExit('npm', 'install', ...flags, `../../${manifest.name}-${manifest.version}.tgz`);
  const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  // The tarball's hash changes with each build.
  delete lock.packages[`node_modules/${manifest.name}`].integrity;
  writeFileSync(join(examples, name, 'package-lock.json'), `${JSON.stringify(lock, null, 2)}\n`);
}
