/** Installs, builds, and serves the examples and Storybook until it is stopped. */
import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from './free-port.js';
import { SPAWN_OPTIONS, installPackages, runOrExit } from './setup.js';

installPackages();
console.log('Building…');
runOrExit('npm', 'run', '--silent', 'build');

// Not static imports: their packages may have been installed only now.
const { serveExamples } = await import('./serve.js');
const { serveApp } = await import('../examples/app/server/site.js');
const { origin } = await serveExamples(8000);
const app = await serveApp({ port: await freePort(8001) });

const port = await freePort(6006);
const flags = ['--ci', '--quiet', '--no-version-updates', '--loglevel', 'warn'];
const storybook = spawn(
  'storybook',
  ['dev', '--host', 'localhost', '--port', String(port), ...flags],
  SPAWN_OPTIONS,
);
storybook.on('exit', (code) => process.exit(code ?? 0));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => storybook.kill(signal));

const storybookUrl = `http://localhost:${port}/`;
while (!(await fetch(`${storybookUrl}index.json`).catch(() => undefined))?.ok) await pause(200);

console.log(`
  Issue tracker   ${app.origin}/
  Script tag      ${origin}/examples/script-tag/
  Storybook       ${storybookUrl}

Press Ctrl+C to stop.`);
