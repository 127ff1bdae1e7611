/** Files from the disk, in a form that really navigates: what a server receives. */
import { deepStrictEqual, strictEqual } from 'node:assert';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { eventually } from '../support/wait.js';

const KITS = {
  native: (attributes) => `<input type="file" ${attributes}>`,
  ours: (attributes) => `<sash-file-input ${attributes}></sash-file-input>`,
};

const EVERY_BYTE = Array.from({ length: 256 }, (_, index) => index);
const PHOTO = { name: 'été "1".PNG', bytes: EVERY_BYTE };
const NOTE = { name: 'note.txt', bytes: [104, 105, 10] };
const PROGRAM = { name: 'setup.exe', bytes: [77, 90] };

function formPage(kit, enctype) {
  const fields = [
    'name="one"',
    'name="many" multiple accept=".txt,image/*"',
    'name="none"',
    'name="off" disabled',
  ];
  return `<!doctype html><meta charset="utf-8"><title>Form</title><script src="/sash.js"></script>
    <form method="post" action="/sent" target="answer" enctype="${enctype}">${fields.map(KITS[kit]).join('')}</form>
    <iframe name="answer"></iframe>`;
}

async function startServer() {
  const posts = [];
  const entryPoints = ['dist/define/file-input.js'];
  const [script] = buildSync({ entryPoints, bundle: true, write: false }).outputFiles;
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const send = (type, body) => response.setHeader('content-type', type).end(body);
    if (pathname === '/sash.js') send('text/javascript; charset=utf-8', script.text);
    else if (pathname === '/form') send('text/html', formPage(...searchParams.values()));
    else if (pathname === '/sent') {
      posts.push({ type: request.headers['content-type'], body: await buffer(request) });
      send('text/html', '<!doctype html><title>Sent</title>');
    } else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { posts, server, origin: `http://127.0.0.1:${server.address().port}` };
}

const withoutBoundary = ({ type, body }) =>
  body.toString('latin1').replaceAll(type.split('boundary=')[1] ?? '\0', 'BOUNDARY');

for (const engine of availableEngines()) {
  describe(`posted files in ${engine.name}`, () => {
    let page, site;
    before(async () => {
      site = await startServer();
      page = await openPage(engine);
    });
    after(async () => {
      await page.close();
      site.server.close();
    });

    /** Each of `picks` is a field's name, and what the user chooses in it. */
    async function post(kit, enctype, ...picks) {
      await page.goto(`${site.origin}/form?${new URLSearchParams({ kit, enctype })}`);
      for (const [name, ...files] of picks) {
        await page.evaluate((name) => {
          const field = document.forms[0].elements[name];
          window.picked = false;
          field.addEventListener('change', () => (window.picked = true));
          window.fileInputToFill = field.shadowRoot?.getElementById('control') ?? field;
        }, name);
        await page.chooseFiles(files);
        await eventually(page, () => window.picked, true);
      }
      await page.evaluate(() => document.forms[0].requestSubmit());
      // The answer goes to a frame, since a page that is being left cannot be asked.
      await eventually(page, () => window[0].document.title, 'Sent');
      return site.posts.pop();
    }

    for (const enctype of ['multipart/form-data', 'application/x-www-form-urlencoded']) {
      it(`are those of native inputs, byte for byte, as ${enctype}`, async () => {
        const picks = [
          ['one', NOTE],
          ['many', PHOTO, NOTE],
        ];
        const native = await post('native', enctype, ...picks);
        const ours = await post('ours', enctype, ...picks);
        strictEqual(withoutBoundary(ours), withoutBoundary(native));
      });
    }

    it('are those of several picks, without the rejected ones', async () => {
      const picks = [
        ['many', PHOTO],
        ['many', PROGRAM, NOTE],
      ];
      const { type, body } = await post('ours', 'multipart/form-data', ...picks);
      const data = await new Response(body, { headers: { 'content-type': type } }).formData();
      const read = async (file) => ({
        name: file.name,
        bytes: [...new Uint8Array(await file.arrayBuffer())],
      });
      deepStrictEqual(await Promise.all(data.getAll('many').map(read)), [PHOTO, NOTE]);
    });
  });
}
