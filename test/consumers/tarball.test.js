/** The tarball of `npm pack`, as a project outside the checkout gets it. */
import { deepStrictEqual, doesNotMatch, match, ok } from 'node:assert';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { describe, it } from 'node:test';
import { BUNDLERS } from './bundlers.js';
import { testMainJob } from './main-job.js';
import { TARBALL } from './project.js';

const read = (path) => readFileSync(path, 'utf8');
const tool = (name) => resolve('node_modules/.bin', name);

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'));

/** These need their framework, so its app is what imports and compiles them. */
const NEEDS_PEER = /^sash-ui\/(react|angular)\.js$/;
const NEEDS_TYPES = /^sash-ui\/types\//;

describe('from the tarball', () => {
  const project = testMainJob(() => TARBALL, Object.keys(BUNDLERS));
  const installed = (...parts) => project.path('node_modules/sash-ui', ...parts);
  const manifest = () => JSON.parse(read(installed('package.json')));

  /** Every specifier that `exports` allows, with each `*` filled in from the files. */
  function entries() {
    const files = filesIn(installed()).map((file) => `./${file}`);
    return Object.entries(manifest().exports).flatMap(([key, target]) => {
      const [start, end] = (target.default ?? target).split('*');
      const matches = files.filter((file) =>
        end === undefined ? file === start : file.startsWith(start) && file.endsWith(end),
      );
      ok(matches.length, `No file matches the export ${key}`);
      const starIn = (file) => file.slice(start.length, file.length - (end ?? '').length);
      return matches.map((file) => `sash-ui${key.slice(1).replace('*', starIn(file))}`);
    });
  }
  // The builds for script tags, in dist/cdn/, are for browsers only.
  const modules = () => entries().filter((name) => /^sash-ui($|\/(?!dist\/).*\.js$)/.test(name));

  it('holds dist/, the manifest and the editor data, and no tests', () => {
    const top = ['LICENSE', 'README.md', 'custom-elements.json', 'dist', 'package.json'];
    deepStrictEqual(readdirSync(installed()).sort(), top);
    const strays = filesIn(installed()).filter((file) =>
      /\.(test|stories)\.|(?<!\.d)\.ts$/.test(file),
    );
    deepStrictEqual(strays, []);
    const editorData = filesIn(installed('dist/editor')).map((file) => `dist/editor/${file}`);
    ok(
      editorData.some((file) => JSON.parse(read(installed(file))).tags),
      'No data for VS Code',
    );
    for (const field of ['customElements', 'web-types']) {
      match(read(installed(manifest()[field])), /"sash-dialog"/);
    }
  });

  it('brings no framework along', () => {
    ok(existsSync(project.path('node_modules/lit')));
    for (const name of ['react', '@angular', 'vue', 'svelte']) {
      ok(!existsSync(project.path('node_modules', name)), name);
    }
  });

  it('passes publint', () => project.run([tool('publint'), 'run', TARBALL, '--strict']));

  it('passes attw, as ES modules only', () => {
    // It checks no pattern by itself. The files of a pattern are made alike, so one stands for all.
    const byFolder = new Map(modules().map((name) => [name.replace(/(?<=\/.*\/).*/, ''), name]));
    const paths = [...byFolder.values()].map((name) => name.replace('sash-ui', '.'));
    return project.run([tool('attw'), TARBALL, '--profile', 'esm-only', '--entrypoints', ...paths]);
  });

  it('imports every module in Node, with no DOM', async () => {
    const names = modules().filter((name) => !NEEDS_PEER.test(name));
    const imports = names.map((name) => `await import('${name}');`).join('\n');
    project.write({ 'imports.js': `${imports}\nconsole.log(typeof document);` });
    const { status, output } = await project.attempt(['node', 'imports.js']);
    deepStrictEqual({ status, output }, { status: 0, output: 'undefined\n' });
  });

  for (const [module, moduleResolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    it(`has types that resolve under ${moduleResolution}`, async () => {
      const names = modules().filter((name) => !NEEDS_PEER.test(name) && !NEEDS_TYPES.test(name));
      const compilerOptions = {
        module,
        moduleResolution,
        target: 'es2022',
        strict: true,
        types: [],
      };
      project.write({
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['types.ts'] }),
        'types.ts': `
          ${names.map((name, index) => `export * as entry${index} from '${name}';`).join('\n')}
          import type { SashDialog } from 'sash-ui';
          const dialog: SashDialog = document.createElement('sash-dialog');
          // @ts-expect-error It is a boolean.
          dialog.open = 'yes';
        `,
      });
      await project.run([tool('tsc'), '--noEmit']);
    });
  }

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    const bundled = async (title, code) => {
      const folder = project.path(`${name}-${title}`);
      project.write({ [`${title}.js`]: code });
      await bundle(project.path(`${title}.js`), folder);
      return filesIn(folder)
        .map((file) => read(join(folder, file)))
        .join('\n');
    };
    const tagsIn = (code) => (code.match(/(?<=tagName\W{2,6})sash-[\w-]+/g) ?? []).sort();

    it(`lets ${name} keep a registration and a language, and nothing else`, async () => {
      const imports = "import 'sash-ui/define/dialog.js'; import 'sash-ui/locales/de.js';";
      const code = await bundled('effects', imports);
      match(code, /register\w*\(SashDialog\)/);
      match(code, /Schließen/);
      doesNotMatch(code, /Fermer/);
      deepStrictEqual(tagsIn(code), ['sash-dialog']);
    });

    it(`lets ${name} drop every class that is not used`, async () => {
      const imports = "import { SashInput, SashSelect } from 'sash-ui'; console.log(SashInput);";
      deepStrictEqual(tagsIn(await bundled('classes', imports)), ['sash-input']);
    });
  }
});
