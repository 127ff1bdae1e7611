/** Every element, on pages that allow little and in places other than the top document. */
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { FOLDER, startCdnSite } from '../support/cdn-site.js';
import { SAMPLES, fillIn } from '../support/samples.js';
import { eventually } from '../support/wait.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const MARKUP = Object.values(SAMPLES).join('');

/** Runs in the page: uses all that is in `root`, and the services. Returns what did not work. */
async function useAll(Sash, root, names) {
  const failed = [];
  const frame = () => new Promise(requestAnimationFrame);
  const expect = async (what, condition) => {
    for (let count = 0; count < 300 && !condition(); count++) await frame();
    if (!condition()) failed.push(what);
  };
  const hasSize = (element) => element?.getBoundingClientRect().width > 8;

  for (const name of names) {
    const element = root.querySelector(`#all > sash-${name}`);
    await window.fillIn(element);
    element.scrollIntoView();
    if (element.show) {
      element.show();
      await expect(name, () => hasSize(element.shadowRoot.getElementById('surface')));
      element.close();
    } else if (element.reportValidity) {
      element.error = 'Wrong';
      await expect(name, () => hasSize(element) && element.shadowRoot.adoptedStyleSheets.length);
    }
  }
  await expect('preview', () =>
    root.querySelector('sash-file-input').shadowRoot.querySelector('canvas'),
  );

  for (const name of ['asModal', 'asDrawer', 'asWindow', 'asPopover', 'asTooltip', 'asToast']) {
    const host = Sash[name]({ anchor: { x: 50, y: 50 } });
    const ref = Sash.dialogs.open(Sash.html`<p>Text</p>`, {
      host,
      label: 'Title',
      footer: true,
      size: 'small',
      timeout: 60_000,
    });
    await expect(name, () => hasSize(ref.content.firstElementChild));
    await ref.cancel();
  }

  Sash.variant(Sash.SashButton, 'my-button', {
    slots: { default: Sash.html`<b>Go</b>` },
    styles: Sash.css`:host { width: 123px }`,
  });
  const router = new Sash.Router({ mode: 'memory', routes: [{ path: '', view: 'my-button' }] });
  await router.start(root.querySelector('sash-outlet'));
  await expect('router', () => root.querySelector('my-button').offsetWidth === 123);
  router.stop();
  return failed;
}

const SCRIPT = `
  import * as Sash from '${FOLDER}sash.js';
  window.fillIn = ${fillIn};
  const root = document.querySelector('#host')?.shadowRoot ?? document;
  window.find = (selector) => root.querySelector(selector);
  window.failed = await (${useAll})(Sash, root, ${JSON.stringify(Object.keys(SAMPLES))});`;

const CONTENT = `<div id="all">${MARKUP}</div>`;
const TAG = '<script type="module" src="/app.js"></script>';

it('has a sample of every element', () => {
  const tags = readFileSync('custom-elements.json', 'utf8').matchAll(/"tagName": "(.+)"/g);
  deepStrictEqual(
    [...tags].map(([, tag]) => tag).filter((tag) => !new RegExp(`<${tag}[ >]`).test(MARKUP)),
    [],
  );
});

for (const engine of availableEngines()) {
  describe(`a strict page in ${engine.name}`, () => {
    let page, site;
    before(async () => {
      [page, site] = await Promise.all([openPage(engine), startCdnSite()]);
      site.policy = POLICY;
    });
    after(async () => {
      await page?.close();
      site?.close();
    });

    const PLACES = {
      'the page': CONTENT + TAG,
      "another element's shadow root": `<div id="host"><template shadowrootmode="open">${CONTENT}</template></div>${TAG}`,
      'a frame': `<iframe width="700" height="500" srcdoc="${`<!doctype html><script src="/watch.js"></script>${CONTENT}${TAG}`.replaceAll('"', '&quot;')}"></iframe>`,
    };

    for (const [place, body] of Object.entries(PLACES)) {
      it(`has every element working in ${place}, with no violation`, async () => {
        site.reset(body, SCRIPT);
        await page.goto(`${site.origin}/deep/page`);
        const outcome = () => [
          (frames[0] ?? window).failed ?? null,
          (frames[0] ?? window).problems ?? null,
        ];
        await eventually(page, outcome, [[], []], 60_000);

        await page.evaluate(() => {
          const inner = frames[0] ?? window;
          inner.focus();
          inner.find('#popover-button').focus();
          inner.find('sash-dialog').show();
        });
        await page.press('Tab');
        await page.press('Escape');
        const state = () =>
          ['sash-dialog[open]', '#popover-button:focus'].map(
            (each) => !!(frames[0] ?? window).find(each),
          );
        await eventually(page, state, [false, true]);
      });
    }

    it('would tell of a violation', async () => {
      site.reset('<p style="color: red">Text</p>');
      await page.goto(`${site.origin}/deep/page`);
      await eventually(page, () => window.problems.length > 0, true);
    });
  });
}
