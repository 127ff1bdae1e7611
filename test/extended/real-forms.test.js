/** Forms that really navigate: what a server receives, and what Back brings back. */
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { eventually } from '../support/wait.js';

const FIELDS = {
  native: `
    <input name="text" dirname="text.dir" value="é &amp; ="><input name="off" autocomplete="off">
    <input name="OFF" autocomplete="OFF"><input name="secret" type="password"><textarea name="lines">one\n</textarea>
    <input type="checkbox" name="box" checked><input type="checkbox" name="switch" value="yes">
    <input type="radio" name="radio" value="a" checked><input type="radio" name="radio" value="b">
    <input type="checkbox" name="boxes" value="a"><input type="checkbox" name="boxes" value="b" checked>
    <select name="one"><option>a</option><option>b</option></select>
    <input type="range" name="slider"><input type="range" name="range" value="20"><input type="range" name="range" value="80">
    <input type="number" name="number" value="1233"><input name="date"><input name="time"><input name="combobox">
    <button name="do" value="save">Save</button>
    <select name="many" multiple><option selected>a</option><option>b</option><option selected>c</option></select>
    <input name="disabled" value="x" disabled>`,
  ours: `
    <sash-input name="text" dirname="text.dir" value="é &amp; ="></sash-input><sash-input name="off" autocomplete="off"></sash-input>
    <sash-input name="OFF" autocomplete="OFF"></sash-input><sash-input name="secret" type="password"></sash-input><sash-textarea name="lines">one\n</sash-textarea>
    <sash-checkbox name="box" checked></sash-checkbox><sash-switch name="switch" value="yes"></sash-switch>
    <sash-radio-group name="radio" value="a"><sash-radio value="a"></sash-radio><sash-radio value="b"></sash-radio></sash-radio-group>
    <sash-checkbox-group name="boxes"><sash-checkbox value="a"></sash-checkbox><sash-checkbox value="b" checked></sash-checkbox></sash-checkbox-group>
    <sash-select name="one"><sash-option>a</sash-option><sash-option>b</sash-option></sash-select>
    <sash-slider name="slider"></sash-slider><sash-slider name="range" range value="20,80"></sash-slider>
    <sash-number-input name="number" value="1233"></sash-number-input><sash-date-picker name="date"></sash-date-picker>
    <sash-time-input name="time"></sash-time-input><sash-combobox name="combobox"><sash-option>c</sash-option></sash-combobox>
    <sash-button type="submit" name="do" value="save">Save</sash-button>
    <sash-select name="many" multiple><sash-option selected>a</sash-option><sash-option>b</sash-option><sash-option selected>c</sash-option></sash-select>
    <sash-input name="disabled" value="x" disabled></sash-input>`,
};

/** Controls that the user leaves alone. A script gives `pasted` a file that is not on disk. */
const UNTOUCHED = `
  <sash-file-input name="file"></sash-file-input><sash-file-input name="files" multiple></sash-file-input>
  <sash-file-input name="pasted"></sash-file-input><sash-input name="text"></sash-input>
  <sash-textarea name="lines"></sash-textarea><sash-checkbox name="box"></sash-checkbox>
  <sash-switch name="switch"></sash-switch><sash-radio name="lone"></sash-radio>
  <sash-radio-group name="radio"><sash-radio></sash-radio></sash-radio-group>
  <sash-checkbox-group name="boxes"><sash-checkbox></sash-checkbox></sash-checkbox-group>
  <sash-select name="one" placeholder="None"></sash-select><sash-select name="many" multiple></sash-select>
  <sash-combobox name="combobox"></sash-combobox><sash-combobox name="chips" multiple></sash-combobox>
  <sash-number-input name="number"></sash-number-input><sash-time-input name="time"></sash-time-input>
  <sash-date-picker name="date"></sash-date-picker><sash-date-picker name="dates" range></sash-date-picker>
  <sash-calendar name="day"></sash-calendar><sash-slider name="slider"></sash-slider>`;

const SCRIPT = '<script src="/sash.js"></script>';
const FORM = `<form method="post" action="/sent" enctype="multipart/form-data">${UNTOUCHED}<button id="go">Go</button></form>`;
const afterLoad = (code) => `<body onload='setTimeout(() => { ${code} })'>`;

/** Chromium restores a control at another moment in each of these. */
const UNTOUCHED_PAGES = {
  'a script in the head': SCRIPT + FORM,
  'a script after the markup': FORM + SCRIPT,
  'a script that comes after the load':
    afterLoad(
      'document.head.append(Object.assign(document.createElement("script"), { src: "/sash.js" }))',
    ) + FORM,
  'a form that is added after the load':
    SCRIPT +
    afterLoad('document.body.innerHTML = document.querySelector("template").innerHTML') +
    `<template>${FORM}</template>`,
};

/** An edit of each field in turn, and a press of the button. */
const KEYS = `End x Tab o Tab o Tab p Tab Control+End Enter t Tab Space Tab Space Tab ArrowDown
  Tab Space Tab Space Tab b Tab ArrowUp Tab Home Tab End Tab ArrowUp Tab
  2 0 2 6 - 0 3 - 0 4 Tab 2 1 : 3 0 Tab c Tab Enter`.split(/\s+/);

/** With `isSlow`, it has an image that never arrives, and so never loads. */
const LOADING_PAGE = `<!doctype html><title>Form</title>${SCRIPT}${FORM}
  <script>if (parent.isSlow) document.body.append(Object.assign(new Image(), { src: '/never?' + Math.random() }))</script>`;

/** Where the script is decides whether the elements are defined before or after they are parsed. */
function formPage({ kit, enctype, late, untouched }) {
  if (untouched) return `<!doctype html><title>Form</title>${UNTOUCHED_PAGES[untouched]}`;
  const override = FIELDS[kit].replace('name="do"', `name="do" formenctype="${enctype}"`);
  return `<!doctype html><meta charset="utf-8"><title>Form</title>${late ? '' : SCRIPT}
    <form method="post" action="/sent">${override}</form>${late ? SCRIPT : ''}`;
}

async function startServer() {
  const posts = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const send = (type, body) => response.setHeader('content-type', type).end(body);
    if (pathname === '/sash.js') {
      send('text/javascript; charset=utf-8', readFileSync('dist/cdn/sash.iife.js'));
    } else if (pathname === '/frame') {
      // Back loads a frame anew, where it would keep a whole page alive.
      send(
        'text/html',
        `<!doctype html><iframe src="/form?${searchParams}" height="500"></iframe>`,
      );
    } else if (pathname === '/form') send('text/html', formPage(Object.fromEntries(searchParams)));
    else if (pathname === '/loading') send('text/html', LOADING_PAGE);
    else if (pathname === '/never') response.setHeader('content-type', 'image/png');
    else if (pathname === '/sent') {
      const boundary = request.headers['content-type'].split('boundary=')[1] ?? '\0';
      posts.push((await text(request)).replaceAll(boundary, 'BOUNDARY'));
      send('text/html', '<!doctype html><title>Sent</title>');
    } else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { posts, server, origin: `http://127.0.0.1:${server.address().port}` };
}

for (const engine of availableEngines()) {
  describe(`a real form in ${engine.name}`, () => {
    let page;
    let site;
    before(async () => {
      site = await startServer();
      page = await openPage(engine);
    });
    after(async () => {
      await page?.close();
      site.server.closeAllConnections();
      site.server.close();
    });

    const arrival = (title) =>
      eventually(page, () => [window[0].document.title, window[0].document.readyState], [
        title,
        'complete',
      ]);

    async function load(query) {
      await page.goto(`${site.origin}/frame?${new URLSearchParams(query)}`);
      await arrival('Form');
    }

    async function fillAndSend(query) {
      await load(query);
      await page.evaluate(() => window[0].document.forms[0].elements.text.focus());
      for (const key of KEYS) await page.press(key);
      await arrival('Sent');
      return site.posts.pop();
    }

    const fields = () => {
      const data = new FormData(window[0].document.forms[0]);
      return Object.fromEntries([...data.keys()].map((name) => [name, data.getAll(name).join()]));
    };

    async function fieldsAfterBack(query) {
      await fillAndSend(query);
      await page.evaluate(() => window[0].history.back());
      await arrival('Form');
      await eventually(page, () => window[0].document.forms[0].elements.slider.value, '51');
      return page.evaluate(fields);
    }

    for (const enctype of [
      'application/x-www-form-urlencoded',
      'multipart/form-data',
      'text/plain',
    ]) {
      it(`posts the same ${enctype} body as its native twin`, async () => {
        const native = await fillAndSend({ kit: 'native', enctype });
        match(native, /text\.dir.*ltr.*switch.*yes.*slider.*51.*do.*save.*many/s);
        strictEqual(await fillAndSend({ kit: 'ours', enctype }), native);
      });
    }

    it('gets the same values back after Back, and no password', async () => {
      const native = await fieldsAfterBack({ kit: 'native' });
      deepStrictEqual([native.text, native.off, native.secret], ['é & =x', '', '']);
      deepStrictEqual(await fieldsAfterBack({ kit: 'ours' }), native);
    });

    for (const untouched of Object.keys(UNTOUCHED_PAGES)) {
      it(`posts the same untouched controls after Back and a reload, with ${untouched}`, async () => {
        const isReady = () =>
          !!window[0].document.forms[0]?.elements.slider?.hasUpdated && !window[0].isOld;
        const send = async () => {
          await eventually(page, isReady, true);
          await arrival('Form');
          await page.evaluate(() => window[0].go.focus());
          await page.press('Enter');
          await arrival('Sent');
          await page.evaluate(() => window[0].history.back());
          await eventually(page, isReady, true);
          await arrival('Form');
          return site.posts.pop();
        };
        await load({ untouched });
        const fresh = await send();
        match(fresh, /name="file"; filename=""/);
        await page.evaluate(() => {
          window[0].document.forms[0].elements.pasted.files = [new File(['a'], 'a.txt')];
        });
        strictEqual((await send()).match(/filename="[^"]+"/g).join(), 'filename="a.txt"');
        strictEqual(await send(), fresh);
        await page.evaluate(() => {
          window[0].isOld = true;
          window[0].location.reload();
        });
        strictEqual(await send(), fresh);
      });
    }

    it('submits no file after Back, while the page is still loading', async () => {
      const state = () => {
        const form = window[0].document.forms[0];
        if (window[0].location.pathname !== '/loading' || !form?.elements.slider) return [];
        const data = new FormData(form);
        return ['text', 'file', 'pasted'].map((name) => data.get(name).name ?? data.get(name));
      };
      await load({ kit: 'native' });
      await page.evaluate(() => void (window[0].location = '/loading'));
      await eventually(page, state, ['', '', '']);
      await arrival('Form');
      await page.evaluate(() => {
        const { elements } = window[0].document.forms[0];
        window.isSlow = true;
        elements.text.value = 'kept';
        elements.pasted.files = [new File(['a'], 'a.txt')];
      });
      await page.evaluate(() => window[0].go.focus());
      await page.press('Enter');
      await arrival('Sent');
      site.posts.pop();
      await page.evaluate(() => window[0].history.back());
      await eventually(page, state, ['kept', '', '']);
    });

    it('gets no wrong value back if its script comes after the markup', async () => {
      const native = await fieldsAfterBack({ kit: 'native' });
      const ours = await fieldsAfterBack({ kit: 'ours', late: true });
      await load({ kit: 'native' });
      // Firefox loses the state of some elements that are upgraded. They keep their defaults.
      const lost = engine.name === 'firefox' ? await page.evaluate(fields) : native;
      const wrong = Object.keys({ ...native, ...ours }).filter(
        (name) => ours[name] !== native[name] && ours[name] !== lost[name],
      );
      deepStrictEqual(wrong, []);
    });
  });
}
