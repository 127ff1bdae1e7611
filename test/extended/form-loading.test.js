/** sash-form as a bundler splits it: a control is fetched when its type is first used. */
import { deepStrictEqual, doesNotMatch, match } from 'node:assert';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { eventually } from '../support/wait.js';

const TAGS = {
  text: 'sash-input',
  textarea: 'sash-textarea',
  number: 'sash-number-input',
  checkbox: 'sash-checkbox',
  switch: 'sash-switch',
  checkboxes: 'sash-checkbox-group',
  radio: 'sash-radio-group',
  select: 'sash-select',
  combobox: 'sash-combobox',
  date: 'sash-date-picker',
  time: 'sash-time-input',
  file: 'sash-file-input',
};

const { outputFiles, metafile } = buildSync({
  entryPoints: ['dist/define/form.js'],
  bundle: true,
  splitting: true,
  format: 'esm',
  outdir: 'out',
  metafile: true,
  write: false,
});
const scripts = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));

function sourcesLoadedWith(file) {
  const { inputs, imports } = metafile.outputs[file];
  const eager = imports.filter(({ kind }) => kind === 'import-statement');
  return [...Object.keys(inputs), ...eager.flatMap(({ path }) => sourcesLoadedWith(path))];
}

const PAGE = `<!doctype html><html lang="en"><title>Form</title>
  <script type="module" src="/form.js"></script><sash-form></sash-form>`;

async function startServer() {
  const server = createServer(({ url }, response) => {
    const send = (type, body) => response.setHeader('content-type', type).end(body);
    response.setHeader('cache-control', 'no-store');
    response.setHeader('content-security-policy', "default-src 'self'");
    if (url === '/') send('text/html', PAGE);
    else if (scripts.has(url) && !site.missing?.test(url)) {
      send('text/javascript; charset=utf-8', scripts.get(url));
    } else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = { server, origin: `http://127.0.0.1:${server.address().port}` };
  return site;
}

describe('define/form.js', () => {
  it('holds no control but the button', () => {
    const sources = sourcesLoadedWith('out/form.js').join('\n');
    match(sources, /components\/form\/form\.js/);
    doesNotMatch(sources, /components\/(?!form\/|button\/)|overlay\/|form-control/);
  });
});

for (const engine of availableEngines()) {
  describe(`a form's controls in ${engine.name}`, () => {
    let page, site;
    before(async () => {
      site = await startServer();
      page = await openPage(engine);
    });
    after(async () => {
      await page?.close();
      site.server.close();
      site.server.closeAllConnections();
    });

    async function open() {
      await page.goto(`${site.origin}/`);
      await eventually(page, () => !!customElements.get('sash-form'), true);
    }

    const submit = (fields, value) =>
      page.evaluate(
        (fields, value) => {
          const form = Object.assign(document.querySelector('sash-form'), { fields, value });
          window.sent = null;
          form.addEventListener('submit', ({ detail }) => (window.sent = detail.value));
          form.addEventListener('fielderror', ({ detail }) => (window.failed = detail.name));
          form.requestSubmit();
        },
        fields,
        value,
      );

    const defined = () =>
      page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), Object.values(TAGS));

    it('are loaded one by one, and hold their values', async () => {
      const values = {
        ...{ text: 'a', textarea: 'b', number: 1.5, checkbox: true, switch: true, checkboxes: [2] },
        ...{ radio: 2, select: 2, combobox: 2, date: '2026-03-04', time: '13:05', file: null },
      };
      await open();
      const expected = [];
      for (const [type, tag] of Object.entries(TAGS)) {
        deepStrictEqual(await defined(), expected);
        const value = { a: values[type] };
        await submit([{ name: 'a', type, step: 'any', options: [1, 2] }], value);
        await eventually(page, () => window.sent, value);
        expected.push(tag);
      }
      deepStrictEqual(await defined(), expected);
    });

    it('say so if they cannot be fetched, and the others work', async () => {
      site.missing = /date-picker/;
      await open();
      await submit([{ name: 'a' }, { name: 'day', type: 'date', label: 'Day' }], {});
      const state = () => {
        const { shadowRoot } = document.querySelector('sash-form');
        const line = shadowRoot.querySelector('li')?.textContent ?? null;
        return [window.failed, line, !!shadowRoot.querySelector('sash-input:defined'), window.sent];
      };
      await eventually(page, state, ['day', 'Day cannot be shown.', true, null]);
    });
  });
}
