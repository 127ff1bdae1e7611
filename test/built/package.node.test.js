import { deepStrictEqual, doesNotMatch, match, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { bundle } from '../support/bundle.js';

const read = (path) => readFileSync(path, 'utf8');

describe('the package', () => {
  it('imports in Node, every entry, and has declarations', async () => {
    const { SashDialog } = await import('sash-ui');
    deepStrictEqual(SashDialog.tagName, 'sash-dialog');
    deepStrictEqual((await import('sash-ui/dialogs.js')).dialogs.active, []);
    deepStrictEqual(typeof (await import('sash-ui/testing.js')).stage, 'function');
    const { Router } = await import('sash-ui/router.js');
    deepStrictEqual(new Router({ routes: [] }).href('/users'), '/users');
    for (const file of readdirSync('src/define')) {
      const name = file.replace('.ts', '');
      await import(`sash-ui/define/${name}.js`);
      match(
        read(`dist/define/${name}.d.ts`),
        name === 'all' ? /dialog\.js/ : /HTMLElementTagNameMap/,
      );
    }
  });

  it('lets the extending functions be called in Node', async () => {
    const { SashButton, define, defineAttribute, defineLazy, variant } = await import('sash-ui');
    const Save = variant(SashButton, 'save-button', { props: { size: 'small' } });
    define([Save, SashButton], { prefix: 'acme' });
    defineLazy('sales-chart', () => Promise.reject(new Error('It was loaded')));
    defineAttribute('glow', { connected() {} })();
    ok(Save.prototype instanceof SashButton);
  });

  it('has no node_modules folder in dist, which npm would leave out of the tarball', () => {
    deepStrictEqual(
      readdirSync('dist', { recursive: true }).filter((path) => path.includes('node_modules')),
      [],
    );
  });

  it("keeps the router and the dialog service's session free of Lit", async () => {
    doesNotMatch(await bundle("export * from 'sash-ui/router.js'"), /node_modules/);
    doesNotMatch(await bundle("export * from './dist/dialogs/session.js'"), /node_modules/);
  });

  it('runs di.js and store.js in Node, and neither imports anything else', async () => {
    const { Container, inject, token } = await import('sash-ui/di.js');
    const { createStore } = await import('sash-ui/store.js');
    const Counter = token('Counter');
    class App {
      counter = inject(Counter);
    }
    const useFactory = () => createStore(0, { add: (count) => count + 1 });
    const { counter } = new Container().register(Counter, { useFactory }).get(App);
    counter.actions.add();
    deepStrictEqual(counter.state, 1);
    for (const name of ['di', 'store']) {
      const code = await bundle(`export * from 'sash-ui/${name}.js'`);
      const folders = code.match(/^\/\/ [\w-]+\/[\w-]+/gm);
      deepStrictEqual([...new Set(folders)], [`// dist/${name}`]);
    }
  });

  it('keeps each of the larger controls out of the entries that do not ask for it', async () => {
    const FOLDERS =
      /(?<=^\/\/ dist\/components\/)(combobox|number-input|date-picker|calendar|time-input|file-input|form)(?=\/)/gm;
    const foldersIn = async (code) => [...new Set((await bundle(code)).match(FOLDERS))].sort();
    for (const name of ['input', 'select', 'slider', 'dialog']) {
      deepStrictEqual(await foldersIn(`import 'sash-ui/define/${name}.js'`), []);
    }
    deepStrictEqual(await foldersIn("export { SashInput, SashSelect } from 'sash-ui'"), []);
    for (const name of ['combobox', 'number-input', 'calendar', 'time-input', 'file-input']) {
      deepStrictEqual(await foldersIn(`import 'sash-ui/define/${name}.js'`), [name]);
    }
  });

  it('lets a bundler keep a registration and drop the classes that are not used', async () => {
    const registered = await bundle("import 'sash-ui/define/dialog.js'");
    match(registered, /register\(SashDialog\)/);
    doesNotMatch(registered, /SashInput|computePosition/);
    doesNotMatch(await bundle("export { SashInput } from 'sash-ui'"), /SashDialog|register\(Sash/);
  });

  for (const file of ['sash.js', 'sash.iife.js']) {
    it(`has ${file} as one minified file, with a source map and licences`, () => {
      const [, notices, code] = /^(\/\*![^]*?\*\/)([^]*)$/.exec(read(`dist/cdn/${file}`));
      for (const name of [
        'sash-ui',
        'lit-html',
        '@floating-ui/dom',
        'Google LLC',
        'Floating UI contributors',
      ]) {
        ok(notices.includes(name), name);
      }
      doesNotMatch(code, /\bimport[ ({"]/);
      doesNotMatch(code, /\n {2}|\\n {2}/);
      ok(code.includes(`sourceMappingURL=${file}.map`));
      const { sources, sourcesContent } = JSON.parse(read(`dist/cdn/${file}.map`));
      match(
        sourcesContent[sources.findIndex((path) => path.endsWith('dialog/dialog.ts'))],
        /export class SashDialog/,
      );
    });
  }

  it('has a theme.css with the tokens', () => {
    match(
      read(new URL(import.meta.resolve('sash-ui/theme.css'))),
      /--sash-accent: light-dark[^]*sash-dialog.*:not\(:defined\)/,
    );
  });
});

describe('npm test without a browser', () => {
  const run = (CI) => {
    const env = { PATH: process.env.PATH, SASH_FIREFOX: 'no-such-browser', CI };
    return spawnSync(
      process.execPath,
      ['scripts/test.js', '--engine', 'firefox', 'test/element/element.test.js'],
      { env, encoding: 'utf8' },
    );
  };

  it('names the engine and what to do, and counts it as a failure only in CI', () => {
    match(run('').stdout, /Skipped firefox.*SASH_FIREFOX[^]*0 passed, 0 failed/);
    const { stdout, status } = run('true');
    match(stdout, /0 passed, 1 failed/);
    deepStrictEqual(status, 1);
  });
});
