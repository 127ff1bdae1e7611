/** A project in a folder outside the checkout, with nothing of ours in its environment. */
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { SPAWN_OPTIONS } from '../../scripts/setup.js';

const { SASH_CONSUMERS, SASH_TARBALL, PATH } = process.env;
if (!SASH_CONSUMERS) throw new Error('Run these tests with `npm run test:consumers`.');

export const TARBALL = SASH_TARBALL;

/** What `npm run` and the test runner add. The user's own npm settings stay. */
const OURS = /^(npm_(?!config_)|npm_config_(local_prefix|loglevel)$|NODE_(TEST|ENV)|INIT_CWD)/;

const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  // A tool that a project has not installed must not be found in the checkout.
  PATH: PATH.split(delimiter)
    .filter((folder) => !/node_modules.\.bin$/.test(folder))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
  NG_CLI_ANALYTICS: 'false',
};

export class Project {
  constructor(subfolder = '') {
    this.folder = join(mkdtempSync(join(SASH_CONSUMERS, 'project-')), subfolder);
    mkdirSync(this.folder, { recursive: true });
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), text);
    }
  }

  /** Runs a program, and returns `{ status, stdout, output }`. */
  attempt([command, ...args], env = {}) {
    const options = { cwd: this.folder, env: { ...ENVIRONMENT, ...env }, timeout: 600_000 };
    const child = spawn(command, args, { ...SPAWN_OPTIONS, ...options, stdio: 'pipe' });
    child.stdin.end();
    let stdout = '';
    let output = '';
    child.stdout.on('data', (text) => (stdout += text));
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    return new Promise((resolve, reject) => {
      child.on('error', reject);
      child.on('close', (status) => {
        resolve({ status, stdout, output: stripVTControlCharacters(output) });
      });
    });
  }

  /** Runs a program that must succeed, and returns its standard output. */
  async run(command, env) {
    const { status, stdout, output } = await this.attempt(command, env);
    if (status !== 0) throw new Error(`"${command.join(' ')}" failed:\n${output}`);
    return stdout;
  }
}
