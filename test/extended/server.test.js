/** Renders a page with `@lit-labs/ssr`, uses it before its script has run, and then hydrates it. */
import { deepStrictEqual, doesNotMatch, match, ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { LitElementRenderer, render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { build } from 'esbuild';
import { LitElement, html } from 'lit';
import { FormControl, SashButton, SashElement, ValueControl, define, variant } from 'sash-ui';
import 'sash-ui/define/all.js';
import 'sash-ui/locales/de.js';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { codeBlocks } from '../support/docs.js';
import { MARKUP, ServerApp, page as template } from '../support/server-page.js';
import { eventually } from '../support/wait.js';

const read = (path) => readFileSync(path, 'utf8');
const toHtml = (value) => collectResultSync(render(value));
customElements.define('server-app', ServerApp);

const DOCS = Object.fromEntries(
  codeBlocks(read('docs/server.md'), 'js').map((code) => [/^\/\/ (\S+)/.exec(code)[1], code]),
);

const docsForm = {
  name: 'docs-form',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/form\.js$/ }, () => ({ path: 'form', namespace: 'docs' }));
    bundler.onLoad({ filter: /./, namespace: 'docs' }, () => ({
      contents: DOCS['form.js'],
      resolveDir: '.',
    }));
  },
};

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

const PRELUDE = `import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
  import { hydrate } from '@lit-labs/ssr-client';
  import 'sash-ui/define/all.js';
  import { ServerApp, page } from './test/support/server-page.js';`;

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="theme.css"><script>
  const problems = (window.problems = []);
  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  console.warn = console.error = (...args) => problems.push(args.join(' '));
  const root = () => document.querySelector('server-app')?.shadowRoot ?? document;
  const host = (id) => root().getElementById(id);
  const inner = (id, part = 'control') => host(id).shadowRoot.getElementById(part);
  Object.assign(window, { root, host, inner, heard: [] });
  // The autoloader may bring a radio button before its group, which then has only its attribute.
  const nameOf = (node) => node.shadowRoot && (node.name || node.getAttribute('name'));
  addEventListener('input', (event) => heard.push(event.composedPath().map(nameOf).find(Boolean)));
</script><body>`;

const TAGS = JSON.parse(read('custom-elements.json')).modules.flatMap(({ declarations }) =>
  declarations.flatMap(({ tagName }) => tagName ?? []),
);

const FILES = {
  'theme.css': read('dist/theme.css'),
  'all.js': `import { load } from './autoload.js'; await load('sash-radio'); await load(...${JSON.stringify(TAGS)});`,
  'page.js': await bundle(`${PRELUDE} hydrate(page(), document.body);`),
  'app.js': await bundle(`${PRELUDE} customElements.define('server-app', ServerApp);`),
  'late.js': await bundle(
    `${PRELUDE} window.startApp = () => customElements.define('server-app', ServerApp);`,
  ),
  'client.js': await bundle(DOCS['client.js'], { plugins: [docsForm] }),
  page: HEAD + toHtml(template()),
  app: HEAD + toHtml(html`<server-app></server-app>`),
  plain: `${HEAD}<sash-dialog><p class="closed">Body</p></sash-dialog><sash-tooltip class="closed">Tip</sash-tooltip>`,
};

describe('on a server', () => {
  const shadowOf = (value) => toHtml(value).replace(/<style>.*?<\/style>|<!--.*?-->/g, '');

  it('every element renders bare, and the page here has them all', () => {
    ok(TAGS.length > 25);
    for (const tag of TAGS) {
      const strings = [`<${tag}></${tag}>`];
      const bare = toHtml(html(Object.assign(strings, { raw: strings })));
      if (tag !== 'sash-outlet') match(bare, /shadowrootmode="open"/, tag);
      ok(FILES.page.includes(`<${tag}`), tag);
    }
  });

  it('no global of a browser is made up', () => {
    for (const name of ['window', 'document', 'MutationObserver']) ok(!(name in globalThis), name);
  });

  it("they also render with Lit's global stand-ins for a browser", () => {
    const script = `await import('@lit-labs/ssr/lib/install-global-dom-shim.js');
      const { render } = await import('@lit-labs/ssr');
      const { collectResult } = await import('@lit-labs/ssr/lib/render-result.js');
      await import('sash-ui/locales/de.js');
      await import('sash-ui/define/all.js');
      (await import('sash-ui')).defineAttribute('glow', { connected() {} });
      const { page } = await import('./test/support/server-page.js');
      console.log(await collectResult(render(page())))`;
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    match(output, /<input[^>]* value="1.234,5"/);
  });

  it('the language comes from the element, or from a custom element around it', () => {
    class SpokenBox extends LitElement {
      render() {
        return html`<div><sash-input clearable></sash-input></div>`;
      }
    }
    customElements.define('spoken-box', SpokenBox);
    const labelIn = (value) => /clear-button.*?aria-label="(.*?)"/.exec(shadowOf(value))[1];
    deepStrictEqual(labelIn(html`<sash-input clearable></sash-input>`), 'Clear');
    const german = labelIn(html`<sash-input clearable lang="de-AT"></sash-input>`);
    ok(german !== 'Clear');
    deepStrictEqual(labelIn(html`<spoken-box lang="de"></spoken-box>`), german);
  });

  it('tabs without a value show the first that is not disabled', () => {
    const markup = shadowOf(html`
      <sash-tabs>
        <sash-tab value="a" disabled>A</sash-tab>
        <sash-tab value="b">B</sash-tab>
        <sash-tab-panel value="a"></sash-tab-panel>
        <sash-tab-panel value="b"></sash-tab-panel>
      </sash-tabs>
    `);
    deepStrictEqual(markup.match(/(?<=aria-selected=")\w+/g), ['false', 'true']);
    const panels = markup.match(/role="tabpanel"[^>]*/g);
    deepStrictEqual(
      panels.map((each) => each.includes('hidden')),
      [true, false],
    );
  });

  it('a value in the wrong format shows as none', () => {
    doesNotMatch(
      shadowOf(html`<sash-date-picker value="soon"></sash-date-picker>`),
      /<input[^>]* value="[^"]/,
    );
    doesNotMatch(shadowOf(html`<sash-slider value="much"></sash-slider>`), /NaN/);
  });

  it("a user's own control and variant render, also if Lit is told to connect them", () => {
    class OwnField extends ValueControl {
      renderControl() {
        return html`<div id="control" role="textbox">${this.value}</div>`;
      }
    }
    define(OwnField, 'own-field');
    variant(SashButton, 'own-button', { props: { variant: 'danger' } });
    LitElementRenderer.renderOptions.push(() => ({ connectedCallback: true }));
    try {
      match(
        shadowOf(html`<own-field .label=${'Code'} .value=${'A1'}></own-field>`),
        /label="Code"[^]*>Code<[^]*>A1</,
      );
      match(shadowOf(html`<own-button>Delete</own-button>`), /class="danger"/);
    } finally {
      LitElementRenderer.renderOptions.pop();
    }
  });

  it('every element renders the same if Lit is told to connect it', () => {
    const expected = toHtml(template());
    LitElementRenderer.renderOptions.push((element) => ({
      connectedCallback: element instanceof SashElement,
    }));
    try {
      deepStrictEqual(toHtml(template()), expected);
    } finally {
      LitElementRenderer.renderOptions.pop();
    }
  });

  it("the kit's prototypes are as they are in a browser", () => {
    const script = `const { SashElement } = await import('./dist/element/element.js');
      console.log(JSON.stringify(Object.getOwnPropertyNames(SashElement.prototype)))`;
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script]);
    deepStrictEqual(Object.getOwnPropertyNames(SashElement.prototype), JSON.parse(output));
  });

  it('a subclass may replace the steps of a render, and look for children', () => {
    class CodeField extends FormControl {
      value = '';
      willUpdate() {}
      controlRendered(input) {
        input.value = this.querySelector('b')?.textContent ?? this.value;
      }
      render() {
        return html`<input id="control" />`;
      }
    }
    define(CodeField, 'code-field');
    match(
      shadowOf(html`<code-field .value=${'A1'}></code-field>`),
      /data-prerendered[^]*<input value="A1"/,
    );
  });

  it('a checkbox renders in an element that has a slot', () => {
    const markup = toHtml(
      html`<sash-dialog label="A"><sash-checkbox checked>B</sash-checkbox></sash-dialog>`,
    );
    match(markup, /<input[^>]* checked/);
  });

  it("the manual's example renders", async () => {
    const code = await bundle(DOCS['server.js'], {
      plugins: [
        docsForm,
        {
          name: 'installed',
          setup: (bundler) =>
            bundler.onResolve({ filter: /^[^.]/ }, ({ path }) => ({
              path: import.meta.resolve(path),
              external: true,
            })),
        },
      ],
    });
    const { body } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    match(body, /<input[^>]* value="Ada"/);
    FILES.manual = HEAD + body;
  });
});

for (const engine of availableEngines()) {
  describe(`a server's page in ${engine.name}`, () => {
    const server = createServer(({ url }, response) => {
      const type = { js: 'text/javascript', css: 'text/css' }[url.split('.').at(-1)] ?? 'text/html';
      response
        .writeHead(200, { 'content-type': type })
        .end(FILES[url.slice(1)] ?? (url.endsWith('.js') ? read(`dist/cdn${url}`) : ''));
    });
    let page;

    before(async () => {
      await once(server.listen(0, 'localhost'), 'listening');
      page = await openPage(engine);
    });
    after(async () => {
      await page?.close();
      server.close();
    });

    const open = (name) => page.goto(`http://localhost:${server.address().port}/${name}`);
    const sees = (expression, expected) =>
      eventually(page, new Function(`return ${expression}`), expected);
    const run = (code) => page.evaluate(new Function(code));
    const entries = (...names) =>
      `${JSON.stringify(names)}.map((name) => new FormData(host('form')).getAll(name).map((each) => each.name ?? each).join())`;
    const SHOWN = `[...root().querySelectorAll('.closed')].filter((each) => each.checkVisibility()).length`;

    async function load(script) {
      await run(`import('/${script}').then(() => (window.loaded = true))`);
      await sees('window.loaded ?? problems', true);
    }

    async function push(id) {
      await run(`inner('${id}').focus()`);
      await page.press('Space');
    }

    async function fill(id, text) {
      await run(`inner('${id}').focus()`);
      await page.press('Control+a');
      await page.type(text);
    }

    it('shows labels and values before any script, and no closed content', async () => {
      await open('page');
      await sees(
        `['city', 'notes', 'amount', 'day', 'odd', 'odd-notes'].map((id) => inner(id).value)`,
        [...['Oslo', 'Hello', '1.234,5', '04.03.2026'], ...[MARKUP, `\n${MARKUP}`]],
      );
      await sees(`['news', 'terms', 'free', 'paid', 'tue'].map((id) => inner(id).checked)`, [
        true,
        false,
        true,
        false,
        true,
      ]);
      await sees(
        `[inner('size').innerText, inner('span', 'value').innerText, inner('name', 'label').innerText]`,
        ['Medium', '20 – 80', 'Name'],
      );
      await sees(`[${SHOWN}, host('odd').shadowRoot.querySelector('img'), problems]`, [
        0,
        null,
        [],
      ]);
    });

    it('shows the selected tab and its panel, before and after the script', async () => {
      const shown = `[host('billing').checkVisibility(), ${SHOWN}, host('tabs').offsetHeight,
        [...host('tabs').querySelectorAll('sash-tab')].map((tab) => tab.shadowRoot.getElementById('control').ariaSelected)]`;
      await open('page');
      const height = await run(`return host('tabs').offsetHeight`);
      await sees(shown, [true, 0, height, ['false', 'true']]);
      await load('page.js');
      await sees(shown, [true, 0, height, ['false', 'true']]);
    });

    it('hides closed content that no server has rendered', async () => {
      await open('plain');
      await sees(`[root().querySelectorAll('.closed').length, ${SHOWN}]`, [2, 0]);
    });

    for (const [title, name, script] of [
      ["Lit's hydrate()", 'page', 'page.js'],
      ['an element around them', 'app', 'app.js'],
      ['the script-tag build', 'page', 'sash.js'],
      ['the autoloader', 'page', 'all.js'],
    ]) {
      it(`comes alive untouched, with ${title}`, async () => {
        await open(name);
        await run(`window.places = () => ['name', 'city', 'notes', 'amount', 'day', 'terms', 'size', 'volume', 'calendar', 'file', 'save']
          .map((id) => host(id).offsetHeight); window.before = String(places())`);
        await load(script);
        await sees(
          entries('name', 'city', 'notes', 'amount', 'day', 'news', 'plan', 'team', 'span', 'odd'),
          [
            ...[
              '',
              'Oslo',
              'Hello',
              '1234.5',
              '2026-03-04',
              'on',
              'free',
              'sales',
              '20,80',
              MARKUP,
            ],
          ],
        );
        await sees(
          `[inner('secret', 'label').hidden, inner('locked').disabled, inner('team').innerText]`,
          [false, true, 'Sales'],
        );
        await sees(
          `[...root().querySelectorAll('*')].filter((each) => each.shadowRoot?.querySelector('style') || each.shadowRoot?.querySelectorAll('#control').length > 1).map(({ localName }) => localName)`,
          [],
        );
        await sees(`[String(places()) === before, ${SHOWN}, heard, problems]`, [true, 0, [], []]);

        await push('save');
        await sees(
          `inner('name', 'error').innerText === inner('name').validationMessage && inner('name').matches(':focus')`,
          true,
        );
        await push('show');
        await sees(`[host('dialog').open, inner('dialog', 'footer').hidden, ${SHOWN}]`, [
          true,
          false,
          1,
        ]);
        await sees('problems', []);
      });

      it(`keeps what the user did first, with ${title}`, async () => {
        await open(name);
        const typed = {
          notes: 'Bye',
          amount: '7,5',
          day: '9.12.2026',
          time: 'soon',
          fit: 'Huge',
          name: 'Ada',
        };
        for (const [id, text] of Object.entries(typed)) await fill(id, text);
        for (const id of ['terms', 'news', 'paid']) await push(id);
        await run(`window.fileInputToFill = inner('file')`);
        await page.chooseFiles([{ name: 'notes.txt', bytes: [65] }]);
        await fill('city', 'Bergn');
        await page.press('ArrowLeft');
        await run(`window.sent = inner('city')`);

        await load(script);
        await sees(
          entries('name', 'city', 'notes', 'amount', 'day', 'fit', 'terms', 'news', 'plan', 'file'),
          [...['Ada', 'Bergn', 'Bye', '7.5', '2026-12-09', 'Huge', 'on', '', 'paid', 'notes.txt']],
        );
        await sees(
          `[inner('time').value, host('time').validity.badInput, host('fit').open, inner('city') === sent]`,
          ['soon', true, false, true],
        );
        await sees(
          `['name', 'city', 'amount', 'terms', 'plan', 'file'].filter((name) => !heard.includes(name))`,
          [],
        );
        await page.type('e');
        await sees(`[host('city').value, problems]`, ['Bergen', []]);
      });
    }

    it('keeps what was typed while the element around it was still to come', async () => {
      await open('app');
      await fill('amount', '7');
      await load('late.js');
      await page.type('5');
      await fill('city', 'Bergen');
      await run('startApp()');
      await sees(`host('city').hasAttribute('defer-hydration')`, false);
      await sees(entries('city', 'amount', 'size', 'days'), ['Bergen', '75', 'm', 'tue']);
      await sees('problems', []);
    });

    it('keeps a caret at the start, and a selection', async () => {
      for (const [key, expected] of [
        ['Home', 'Xhello'],
        ['Shift+ArrowLeft', 'hellX'],
      ]) {
        await open('page');
        await fill('city', 'hello');
        await page.press(key);
        await load('page.js');
        await page.type('X');
        await sees(`host('city').value`, expected);
      }
    });

    it('keeps the radio button that was chosen last', async () => {
      await open('page');
      await run(`inner('free').checked = inner('free').defaultChecked = false`);
      for (const id of ['paid', 'free']) await push(id);
      await load('page.js');
      await sees(`[${entries('plan')}, inner('paid').checked]`, [['free'], false]);
    });

    it('leaves focus on a button or a select', async () => {
      for (const id of ['save', 'size']) {
        await open('page');
        await run(`inner('${id}').focus()`);
        await load('page.js');
        await sees(`host('${id}').shadowRoot.activeElement?.id`, 'control');
      }
    });

    it("hydrates the manual's example", async () => {
      await open('manual');
      await load('client.js');
      await sees(`[document.querySelector('sash-input').value, problems]`, ['Ada', []]);
    });
  });
}
