/** Runs the examples of the pages on extending and testing, on the script-tag builds. */
import { deepStrictEqual, ok } from 'node:assert';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { bundle } from '../support/bundle.js';
import { codeBlocks } from '../support/docs.js';
import { eventually } from '../support/wait.js';

const read = (path) => readFileSync(path, 'utf8');
const [extending, testing] = ['extending', 'testing'].map((name) => read(`docs/${name}.md`));

/** A block that starts with a file's name is that file. */
const nameOf = (code) => /^\/\/ (\S+\.js)\n/.exec(code)?.[1];
const scriptsOf = (markdown) => codeBlocks(markdown, 'js').filter((code) => !nameOf(code));

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><script>
  const problems = (window.problems = []);
  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  console.warn = console.error = (...args) => problems.push(args.join(' '));
</script>`;

const imports = {
  lit: '/sash.js',
  'sash-ui': '/sash.js',
  'sash-ui/testing.js': '/testing.js',
  chai: '/chai.js',
};

const FILES = {
  ...Object.fromEntries([
    ...['sash.js', 'sash.iife.js', 'testing.js'].map((name) => [name, read(`dist/cdn/${name}`)]),
    ...codeBlocks(extending + testing, 'js')
      .filter(nameOf)
      .map((code) => [nameOf(code), code]),
  ]),
  'chai.js': await bundle("export { expect } from 'chai'"),
  extending: `${HEAD}<script src="sash.iife.js"></script>
    <body>${codeBlocks(extending, 'html').join('')}<hello-card name="Ada"></hello-card>
    ${scriptsOf(extending)
      .map((code) => `<script>{${code}}</script>`)
      .join('')}`,
  testing: `${HEAD}<script type="importmap">${JSON.stringify({ imports })}</script>
    <script>
      const tests = [], hooks = [];
      Object.assign(window, { it: (name, run) => tests.push(run), afterEach: (hook) => hooks.push(hook) });
    </script>
    <body><script type="module">${scriptsOf(testing).join('')}
      for (const run of tests) await run().finally(() => hooks[0]());
      window.passed = tests.length;
    </script>`,
  versions: `${HEAD}<script src="sash.iife.js"></script><script>const First = Sash</script>
    <script src="sash.iife.js?2"></script><script>Sash.define(Sash, { prefix: 'next' })</script>
    <sash-dialog id="outer" label="Outer" open>
      <next-select id="size" label="Size"><next-option>S</next-option><next-option>M</next-option></next-select>
      <next-form id="form"></next-form>
    </sash-dialog>`,
  prefixed: `${HEAD}<body><script type="module" src="prefixed.js"></script>`,
  'prefixed.js':
    await bundle(`import { SashButton, SashForm, SashInput, define, dialogs } from 'sash-ui';
        define([SashForm, SashInput], { prefix: 'acme' });
        Object.assign(window, { dialogs, SashButton, late: () => import('sash-ui/define/button.js') });`),
};

const FIELDS = [
  { name: 'name', type: 'text', label: 'Name' },
  { name: 'plan', type: 'radio', label: 'Plan', options: ['Free', 'Team'] },
];

for (const engine of availableEngines()) {
  describe(`the manual in ${engine.name}`, () => {
    const server = createServer(({ url }, response) => {
      const name = url.slice(1).replace(/\?.*/, '');
      response.setHeader('content-type', name.endsWith('.js') ? 'text/javascript' : 'text/html');
      response.end(FILES[name]);
    });
    let page;
    const visit = (name) => page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
    const expectNoProblems = async () =>
      deepStrictEqual(await page.evaluate(() => window.problems), []);

    before(async () => {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      page = await openPage(engine);
    });
    after(async () => {
      await page?.close();
      server.closeAllConnections();
      server.close();
    });

    it('runs every example on extending', async () => {
      await visit('extending');
      await page.evaluate(() => void document.body.append(document.createElement('sales-chart')));
      await eventually(page, () => {
        const find = (selector) => document.querySelector(selector);
        const small = find('small-save-button');
        return [
          find('hello-card').shadowRoot.textContent,
          !!customElements.get('next-input'),
          find('sales-chart').shadowRoot?.textContent,
          find('save-button').textContent,
          [small.variant, small.size, small.type, small.textContent].join(),
          find('#panel > contact-form')?.shadowRoot.querySelectorAll('[part~=control]').length,
          find('#panel').element?.submitLabel,
        ];
      }, [
        'Hello, Ada',
        true,
        'Sales are up.',
        'Save✓',
        'danger,small,submit,✓Overwrite',
        2,
        'Send',
      ]);

      await page.evaluate(() => document.querySelector('[select-on-focus]').focus());
      await page.type('x');
      for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Enter']) await page.press(key);
      const state = () => [
        document.querySelector('[select-on-focus]').value,
        new FormData(document.forms.review).get('stars'),
        document.querySelector('help-note').open,
      ];
      await eventually(page, state, ['x', '2', true]);
      await page.press('Escape');
      await eventually(page, state, ['x', '2', false]);
      await expectNoProblems();
    });

    it('passes every example on testing, and is left with an empty page', async () => {
      const count = testing.match(/^it\(/gm).length;
      ok(count >= 4);
      await visit('testing');
      await eventually(page, () => [window.problems, window.passed ?? 0], [[], count]);
      deepStrictEqual(await page.evaluate(() => document.querySelectorAll('div,iframe').length), 0);
    });

    it('has two versions on one page, each with its own controls, on one layer stack', async () => {
      await visit('versions');
      await page.evaluate(
        (fields) => void (document.querySelector('#form').fields = fields),
        FIELDS,
      );
      await eventually(page, () => {
        const { shadowRoot } = document.querySelector('#form');
        return [...shadowRoot.querySelectorAll('*')]
          .filter(({ localName }) => localName.includes('-'))
          .map(({ localName }) => localName);
      }, ['next-input', 'next-radio-group', 'next-radio', 'next-radio', 'next-button']);

      const state = () => ['#size', '#outer'].map((id) => document.querySelector(id).open);
      await page.evaluate(() => document.querySelector('#size').focus());
      await page.press('Enter');
      await eventually(page, state, [true, true]);
      await page.press('Escape');
      await eventually(page, state, [false, true]);
      await page.press('Escape');
      await eventually(page, state, [false, false]);
      await expectNoProblems();
    });

    it('works with a prefix alone, and takes the usual tags later', async () => {
      await visit('prefixed');
      await eventually(page, () => !!window.dialogs, true);
      await page.evaluate((fields) => {
        document.body.append(Object.assign(document.createElement('acme-form'), { fields }));
        window.dialogs.prompt('Name').then((name) => (window.answer = name));
      }, FIELDS);
      await page.type('Ada');
      await page.press('Enter');
      await eventually(
        page,
        () => [
          window.answer,
          document.querySelector('acme-form').shadowRoot.querySelectorAll('acme-input,acme-button')
            .length,
          !!customElements.get('sash-button'),
        ],
        ['Ada', 2, false],
      );
      await page.evaluate(() => void window.late());
      await eventually(
        page,
        () => document.createElement('sash-button') instanceof window.SashButton,
        true,
      );
      await expectNoProblems();
    });
  });
}
