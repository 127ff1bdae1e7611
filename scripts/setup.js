/** What the entry scripts need before any package is installed, so it imports only Node's own. */
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

process.env.PATH = `${resolve('node_modules/.bin')}${delimiter}${process.env.PATH}`;

/** On Windows, npm and the programs of packages are batch files. */
export const SPAWN_OPTIONS = { stdio: 'inherit', shell: process.platform === 'win32' };

/** Runs a program in the foreground, and tells whether it succeeded. */
export function run(command, ...args) {
  return spawnSync(command, args, SPAWN_OPTIONS).status === 0;
}

export function runOrExit(command, ...args) {
  if (run(command, ...args)) return;
  console.error(`"${[command, ...args].join(' ')}" failed.`);
  process.exit(1);
}

/** No package needs its install script, and some would download browser drivers. */
export const INSTALL = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];

/** Installs a folder's packages if they are missing, or older than its lock file. */
export function installPackages(folder = '.') {
  const installed = `${folder}/node_modules/.package-lock.json`;
  const changed = (path) => statSync(path).mtimeMs;
  if (existsSync(installed) && changed(installed) >= changed(`${folder}/package-lock.json`)) return;
  console.log('Installing packages…');
  runOrExit('npm', ...INSTALL, '--prefix', folder);
}
