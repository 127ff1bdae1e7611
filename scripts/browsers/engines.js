/** Finds the three browser engines on this machine, and installs missing ones on Debian. */
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .find(isProgram);
}

/** A setting that is present is the only place looked at: a typo must not test another browser. */
function locate(setting, names, usualPlace = '') {
  const chosen = process.env[setting];
  return chosen ? [chosen].find(isProgram) : (onPath(...names) ?? [usualPlace].find(isProgram));
}

function findMiniBrowser() {
  const libraries = ['/usr/lib', '/usr/libexec'].filter(existsSync);
  return libraries
    .flatMap((root) => [root, ...readdirSync(root).map((name) => join(root, name))])
    .map((folder) => join(folder, 'webkit2gtk-4.1', 'MiniBrowser'))
    .find(isProgram);
}

const ENGINES = {
  chromium: {
    setting: 'SASH_CHROMIUM',
    packages: ['chromium'],
    find() {
      const path = locate(
        this.setting,
        ['chromium', 'chromium-browser', 'google-chrome', 'chrome'],
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      );
      return path && { path };
    },
  },
  firefox: {
    setting: 'SASH_FIREFOX',
    packages: ['firefox-esr'],
    find() {
      const path = locate(
        this.setting,
        ['firefox-esr', 'firefox'],
        '/Applications/Firefox.app/Contents/MacOS/firefox',
      );
      return path && { path };
    },
  },
  webkit: {
    setting: 'SASH_WEBKIT_DRIVER',
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
    find() {
      const path = locate(this.setting, ['WebKitWebDriver']);
      const browser = process.env.SASH_WEBKIT_BROWSER ?? findMiniBrowser();
      return path && browser && onPath('xvfb-run') && onPath('xauth') && { path, browser };
    },
  },
};

const ENGINE_NAMES = Object.keys(ENGINES);

/** The engines that this run is about: those listed in `SASH_ENGINES`, or all three. */
export function wantedEngines() {
  const names = process.env.SASH_ENGINES?.split(',') ?? ENGINE_NAMES;
  const unknown = names.find((name) => !ENGINE_NAMES.includes(name));
  if (unknown !== undefined) {
    throw new Error(`Unknown engine "${unknown}": choose from ${ENGINE_NAMES.join(', ')}.`);
  }
  return names;
}

/** Returns `{ name, path, browser? }`, or nothing if the engine is not on this machine. */
export function findEngine(name) {
  const found = ENGINES[name].find();
  return found ? { name, ...found } : undefined;
}

export function availableEngines() {
  return wantedEngines().map(findEngine).filter(Boolean);
}

export function howToGet(name) {
  const { setting, packages } = ENGINES[name];
  if (process.env[setting] && !isProgram(process.env[setting])) {
    return `${setting} is "${process.env[setting]}", which is not a program. Correct or unset it.`;
  }
  return `Put it on PATH or set ${setting}. On Debian: apt-get install ${packages.join(' ')}`;
}

/** Does nothing on other systems, or where there is no way to become root. */
export function installEngines(names) {
  const packages = names
    .filter((name) => !process.env[ENGINES[name].setting] && !findEngine(name))
    .flatMap((name) => ENGINES[name].packages);
  if (packages.length === 0 || !existsSync('/etc/debian_version') || !onPath('apt-get')) return;

  const sudo = process.stdin.isTTY ? ['sudo'] : ['sudo', '--non-interactive'];
  const [command, ...prefix] = [
    ...(process.getuid?.() === 0 ? [] : sudo),
    ...['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'],
  ];
  const apt = (...args) =>
    spawnSync(command, [...prefix, ...args], { stdio: ['inherit', 'ignore', 'inherit'] });

  console.log(`Installing ${packages.join(', ')}…`);
  apt('update');
  apt('install', '--yes', ...packages);
}
