/** Builds the static Storybook, and loads every story and docs page of it in Chromium. */
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync, readdirSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { launch } from 'puppeteer-core';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { puppeteerOptions } from '../../scripts/browsers/launch.js';
import { serveFolders } from '../../scripts/serve.js';
import { run } from '../../scripts/setup.js';

ok(run('npm', 'run', '--silent', 'build-storybook', '--', '--loglevel', 'warn'));

const read = (path) => readFileSync(path, 'utf8');
const entries = Object.values(JSON.parse(read('storybook-static/index.json')).entries);
const tagOf = ({ importPath }) => /component: '(.+?)'/.exec(read(importPath))?.[1];
const pages = entries.filter(({ type }) => type === 'docs');
const stories = entries.filter(({ type }) => type === 'story');

const { outputFiles } = buildSync({
  entryPoints: ['src/testing/settle.ts'],
  globalName: 'settling',
  bundle: true,
  write: false,
});
/** Storybook's addon has an axe of its own, which may come later. */
const TOOLS = `${read('node_modules/axe-core/axe.min.js')}; ${outputFiles[0].text}
  window.tools = { axe, settle: settling.settle }; 0`;
const SECTIONS = ['Events', 'Slots', 'Parts and states', 'Tokens', 'Keys'];

/** Runs in the page. It checks the story as it is, with its first overlay open, and in the dark. */
async function violations() {
  // A story is a part of a page, and has no landmarks or title of its own.
  const off = ['region', 'landmark-one-main', 'page-has-heading-one'];
  const rules = Object.fromEntries(off.map((rule) => [rule, { enabled: false }]));
  const found = [];
  const check = async (options) => {
    await window.tools.settle();
    const result = await window.tools.axe.run(document.body, {
      resultTypes: ['violations'],
      ...options,
    });
    found.push(...result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
  };
  await check({ rules });
  const overlay = [...document.querySelectorAll('#storybook-root *')].find(
    (each) => each.show && !each.open && !each.disabled,
  );
  overlay?.show();
  if (overlay) await check({ rules });
  document.documentElement.style.colorScheme = 'dark';
  await check({ runOnly: ['color-contrast'] });
  return found;
}

it('Storybook has a docs page for each element, and opens on the welcome', () => {
  const tags = readdirSync('src/define').filter((file) => file !== 'all.ts');
  deepStrictEqual(
    pages.map(tagOf).filter(Boolean).sort(),
    tags.map((file) => `sash-${file.replace('.ts', '')}`).sort(),
  );
  deepStrictEqual(entries[0].id, 'welcome--welcome');
});

for (const engine of availableEngines().filter(({ name }) => name === 'chromium')) {
  describe('Storybook in Chromium', () => {
    let browser, page, site;
    const errors = [];

    before(async () => {
      site = await serveFolders(['storybook-static']);
      browser = await launch(puppeteerOptions(engine));
      page = await browser.newPage();
      await page.setViewport({ width: 1000, height: 900 });
      page.on('pageerror', (error) => errors.push(String(error)));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    });
    afterEach(() => deepStrictEqual(errors.splice(0), []));
    after(async () => {
      await browser?.close();
      await site?.stop();
    });

    async function show(id, query = '') {
      await page.goto(
        `${site.origin}/storybook-static/iframe.html?id=${id}&globals=a11y.manual:!true${query}`,
      );
      await page.waitForSelector('.sb-show-main :is(#storybook-root, #storybook-docs) > *');
    }

    for (const { id, title, name } of stories) {
      it(`${title}: ${name} logs no error, and passes axe`, async () => {
        await show(id);
        await page.evaluate(TOOLS);
        deepStrictEqual(await page.evaluate(violations), []);
      });
    }

    it('turns the open control off when the user closes a dialog', async () => {
      await show('overlays-dialog--docs', '&viewMode=docs');
      await page.locator('button[id$=open]').click();
      await page.locator('label[for$=open]').click();
      await page.waitForSelector('sash-dialog[open]');
      await page.keyboard.press('Escape');
      await page.waitForFunction(() => !document.querySelector('#edit').matches(':state(shown)'));
      await page.type('textarea[name=label]', '~');
      await page.waitForSelector('#edit[label*="~"]:not([open])');
      await page.waitForFunction(() => !document.querySelector('input[name=open]').checked);
    });

    for (const entry of pages) {
      const tag = tagOf(entry);
      it(`${entry.title} has HTML to copy${tag ? ', controls and a reference' : ''}`, async () => {
        await show(entry.id, '&viewMode=docs');
        const codeHas = (text) =>
          page.waitForFunction(
            (text) => document.querySelector('.prismjs')?.textContent.includes(text),
            {},
            text,
          );
        await codeHas(`<${tag ?? ''}`);
        await page.waitForFunction(() =>
          [...document.querySelectorAll('.sb-story')].every((each) =>
            each.querySelector('div > :not(div)'),
          ),
        );
        // Storybook itself wraps each story in a #root-inner.
        const ids = await page.$$eval('#storybook-docs [id]:not(#root-inner)', (all) =>
          all.map(({ id }) => id),
        );
        deepStrictEqual(
          ids.filter((id, index) => ids.indexOf(id) < index),
          [],
        );
        if (!tag) return;
        const headings = await page.$$eval('h2', (all) => all.map((each) => each.textContent));
        deepStrictEqual(
          SECTIONS.filter((each) => !headings.includes(each)),
          [],
        );

        const control = await page.$('textarea[name=label], textarea[name=value]');
        if (!control) return;
        await control.type('~');
        await page.waitForSelector(`.docs-story ${tag}:is([label*="~"], [value*="~"])`);
        await codeHas('~');
      });
    }
  });
}
