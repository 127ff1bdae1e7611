/**
 * The app in `examples/` that `SASH_APP` names, installed from the tarball. `apps/<name>.js` may add:
 *
 * - `variants`: further builds, made in order in the same folder. Each has a `name`, and may have
 *   `packages` to install, an `env` and `buildArgs` for the build, a `path` to open, and `check: false`.
 *   With `oneEngine: true` it is driven only in the first engine. One with `files` is built with those in
 *   place of the app's own, and has its own `steps`: see `twins/`.
 * - `mistakes`: `{ file, right, wrong, error }`, an edit that the app's type check must refuse.
 * - `steps`: more of what `scenario.js` has.
 * - `output`: the folder that the build writes its page to, if that is not `dist`.
 * - `imports`: a module that must run in Node, with the app's packages.
 */
import { deepStrictEqual, match, notStrictEqual, ok } from 'node:assert';
import {
  cpSync,
  existsSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { browse } from './browse.js';
import { Project, TARBALL } from './project.js';
import { scenario } from './scenario.js';

const read = (path) => readFileSync(path, 'utf8');
const isSource = (path) => !/^(node_modules|dist|\.angular)$/.test(basename(path));

function sourcesIn(folder) {
  return readdirSync(folder)
    .filter(isSource)
    .map((name) => join(folder, name))
    .flatMap((path) => (statSync(path).isDirectory() ? sourcesIn(path) : read(path)));
}

/** Prettier wraps an excerpt otherwise than the whole, and so moves white space and last commas. */
const essence = (code) => code.replace(/\s/g, '').replace(/,(?=[)\]}])/g, '');

function checkDocs(name) {
  const sources = sourcesIn(`examples/${name}`).map(essence);
  const excerpts = [...read(`docs/${name}.md`).matchAll(/^```(.*)\n([^]*?)^```/gm)]
    .filter(([, language]) => language !== 'sh')
    .flatMap(([, , code]) => code.split('\n\n'));
  ok(excerpts.length, 'The page has no code');
  const strays = excerpts.filter((code) => !sources.some((each) => each.includes(essence(code))));
  deepStrictEqual(strays, []);
}

/** Does `work` while the project has `files`, in place of its own or beside them. */
async function withFiles(project, files, work) {
  const paths = Object.keys(files).map((file) => project.path(file));
  const originals = paths.filter(existsSync).map((path) => [path, read(path)]);
  try {
    project.write(files);
    await work();
  } finally {
    for (const path of paths) rmSync(path);
    for (const [path, code] of originals) writeFileSync(path, code);
  }
}

async function checkMistakes(project, mistakes) {
  const files = {};
  for (const { file, right, wrong } of mistakes) {
    const code = files[file] ?? read(project.path(file));
    ok(code.includes(right), `${file} does not have ${right}`);
    files[file] = code.replace(right, () => wrong);
  }
  await withFiles(project, files, async () => {
    const { status, output } = await project.attempt(['npm', 'run', 'check']);
    notStrictEqual(status, 0, 'The type check passed');
    for (const { error } of mistakes) match(output, error);
  });
}

/** Declares the tests that install and build an app. Returns the builds that they will make. */
function prepare(name, { variants = [], mistakes, steps, output = 'dist', imports }) {
  const project = new Project(`examples/${name}`);
  const dependency = JSON.parse(read(`examples/${name}/package.json`)).dependencies['sash-ui'];
  const tarball = dependency.replace('file:', '');
  const builds = [];
  const addBuild = (variant, site) =>
    builds.push({
      steps: { ...scenario, ...steps },
      ...variant,
      title: `${name}, ${variant.name}`,
      site,
    });
  const build = async ({ buildArgs = [], env, files = {} }, site) => {
    const command = ['npm', 'run', 'build', '--', ...buildArgs];
    await withFiles(project, files, () => project.run(command, env));
    renameSync(project.path(output), site);
  };

  describe(`examples/${name}`, () => {
    it(`has the code that docs/${name}.md shows`, () => checkDocs(name));

    it('installs the tarball as its page says', async () => {
      deepStrictEqual(basename(tarball), basename(TARBALL));
      ok(read(`docs/${name}.md`).includes(`npm install --no-save ${tarball}`));
      const { packages } = JSON.parse(read(`examples/${name}/package-lock.json`));
      const isLocal = ([key, { resolved, integrity }]) =>
        key === 'node_modules/sash-ui' ? !integrity : !resolved;
      ok(Object.entries(packages).every(isLocal), `Run node scripts/lock-examples.js ${name}`);

      cpSync(`examples/${name}`, project.folder, { recursive: true, filter: isSource });
      cpSync(TARBALL, project.path(tarball));
      await project.run(['npm', 'install', '--no-save', tarball]);
    });

    it('passes its type check', () => project.run(['npm', 'run', 'check']));
    if (mistakes) it('fails it with wrong values', () => checkMistakes(project, mistakes));
    if (imports) {
      it('imports its entry in Node', async () => {
        project.write({ 'imports.mjs': imports });
        await project.run(['node', 'imports.mjs']);
      });
    }

    for (const [index, variant] of [{ name: 'production' }, ...variants].entries()) {
      const { packages, env, buildArgs, files, check = true } = variant;
      if (index && !packages && !env && !buildArgs && !files) {
        addBuild(variant, builds.at(-1).site);
        continue;
      }
      const site = project.path(`../site-${index}`);
      addBuild(variant, site);
      it(`builds: ${variant.name}`, async () => {
        if (packages) {
          await project.run(['npm', 'install', '--save-exact', ...packages]);
          if (check) await project.run(['npm', 'run', 'check']);
        }
        await build(variant, site);
      });
    }
  });
  return builds;
}

const { SASH_APP } = process.env;
const { default: app } = await import(`./apps/${SASH_APP}.js`);
browse(prepare(SASH_APP, app));
