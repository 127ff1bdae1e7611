/** npm runs this before it packs the package, and when it installs it from a git URL. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { INSTALL, SPAWN_OPTIONS } from './setup.js';

/** Standard output is left to npm, which prints the tarball's name there. */
function npm(...args) {
  const { status } = spawnSync('npm', args, { ...SPAWN_OPTIONS, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(1);
}

const { npm_command: command, npm_config_local_prefix: project, _PACOTE_NO_PREPARE_ } = process.env;
const hasTools = existsSync('node_modules/rollup');
const isOwnInstall = project === process.cwd() && ['install', 'ci'].includes(command);

// For a git URL, npm installs in a clone and then packs it: one build is enough. An install that
// has left the tools out, with `--omit=dev`, wants none.
if (isOwnInstall && (_PACOTE_NO_PREPARE_ || !hasTools)) process.exit(0);

// `npm pack --dry-run` hands its flag down.
if (!hasTools) npm(...INSTALL, '--no-dry-run');
npm('run', '--silent', 'build');
