/* global $, problems */
import { deepStrictEqual, doesNotMatch, match, ok, rejects } from 'node:assert';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { FOLDER, startCdnSite } from '../support/cdn-site.js';
import { codeBlocks } from '../support/docs.js';
import { eventually } from '../support/wait.js';

const read = (path) => readFileSync(`dist/cdn/${path}`, 'utf8');
const scriptsIn = (folder) =>
  readdirSync(`dist/cdn/${folder}`, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => `${folder}/${file}`);

const TAGS = readdirSync('src/define')
  .filter((file) => file !== 'all.ts')
  .map((file) => `sash-${file.replace('.ts', '')}`);

const moduleTag = (path) => `<script type="module" src="${path}"></script>`;
const classicTag = (path) => `<script src="${path}"></script>`;
const AUTOLOAD = moduleTag(`${FOLDER}autoload.js`);
const APP = moduleTag('/app.js');

describe("the autoloader's files", () => {
  const files = scriptsIn('autoload');
  const sourcesOf = (file) => JSON.parse(read(`${file}.map`)).sources;

  it('hold each module once, so there is one Lit and one layer stack', () => {
    const sources = files.flatMap(sourcesOf).map((path) => path.replace(/^(\.\.\/)+/, ''));
    deepStrictEqual(
      sources.filter((path, index) => sources.indexOf(path) !== index),
      [],
    );
    for (const name of ['lit-html/lit-html.js', 'src/overlay/layer-stack.ts']) {
      ok(sources.join().includes(name), name);
    }
  });

  it('are minified, and have source maps and licences', () => {
    for (const file of ['autoload.js', ...files]) {
      const [, notices, code] = /^(\/\*![^]*?\*\/)([^]*)$/.exec(read(file));
      const sources = sourcesOf(file).join();
      match(notices, /sash-ui/, file);
      if (sources.includes('lit-html')) match(notices, /Google LLC/, file);
      if (sources.includes('@floating-ui')) match(notices, /Floating UI contributors/, file);
      doesNotMatch(code, /\n {2}/, file);
      match(code, /sourceMappingURL=/, file);
      doesNotMatch(sources, /(^|,)[./]*(dist\/)?(components|core)\/[\w/.-]+\.js/, file);
    }
  });

  it('start with one of at most 2.48 kB', () => {
    ok(gzipSync(read('autoload.js')).length <= 2480);
  });

  it('import in Node, where load() still checks its tags', async () => {
    const { load } = await import('sash-ui/dist/cdn/autoload.js');
    await load('sash-input');
    await rejects(load('input'), /"input" is not the tag of a Sash element/);
  });
});

describe('the locale scripts', () => {
  it('are one for each locale, in ASCII, with no imports or exports', () => {
    const files = scriptsIn('locales');
    deepStrictEqual(
      files,
      readdirSync('src/locales').map((file) => `locales/${file.replace('.ts', '.js')}`),
    );
    for (const file of files) {
      doesNotMatch(read(file), /[^\n -~]|\b(import|export)\b/, file);
      ok(gzipSync(read(file)).length <= 2250, file);
    }
  });
});

for (const engine of availableEngines()) {
  describe(`script tags in ${engine.name}`, () => {
    let page, site;
    before(async () => {
      site = await startCdnSite();
      page = await openPage(engine);
    });
    after(async () => {
      await page?.close();
      site.close();
    });
    afterEach(async () => {
      site.slow = null;
      site.release();
      deepStrictEqual(await page.evaluate(() => window.problems ?? []), []);
    });

    async function open(body, { script, ...faults } = {}) {
      site.reset(body, script);
      Object.assign(site, faults);
      await page.goto(`${site.origin}/deep/page`);
    }

    /** Adds elements once the page has loaded, which a file that is held back could delay. */
    const add = (...tags) =>
      page.evaluate((tags) => {
        document.body.append(...tags.map((tag) => document.createElement(tag)));
      }, tags);

    /** Waits until exactly these elements are registered. */
    async function seesDefined(...names) {
      await page.evaluate((tags) => void (window.tags = tags), TAGS);
      const defined = () => window.tags.filter((tag) => customElements.get(tag)).sort();
      await eventually(page, defined, names.map((name) => `sash-${name}`).sort());
    }

    const onServer = (script, expected) => eventually({ evaluate: script }, null, expected);
    const asked = () => site.asked.toSorted();

    async function pointAt(selector) {
      const [x, y] = await page.evaluate((selector) => {
        const { x, y, width, height } = $(selector).getBoundingClientRect();
        return [x + width / 2, y + height / 2].map(Math.round);
      }, selector);
      await page.move(x, y);
    }

    async function click(selector) {
      await pointAt(selector);
      await page.down();
      await page.up();
    }

    describe('the autoloader', () => {
      it('fetches nothing until an element appears, and then only what that needs', async () => {
        await open(`${AUTOLOAD}<p>Text</p><sash-unknown></sash-unknown><my-card></my-card>`);
        await seesDefined();
        deepStrictEqual(asked(), ['autoload.js']);
        await add('sash-button');
        await seesDefined('button');
        deepStrictEqual(asked(), ['autoload.js', 'button', 'core', 'form-element']);
        site.asked = [];
        await add('sash-dialog', 'sash-dialog');
        await seesDefined('button', 'dialog');
        deepStrictEqual(asked(), ['dialog', 'overlay']);
      });

      it('loads each element by itself, from a few files', async () => {
        const WITH = {
          select: ['option', 'option-group'],
          combobox: ['option', 'option-group'],
          menu: ['menu-item'],
          tabs: ['tab', 'tab-panel'],
          form: ['button'],
        };
        for (const tag of TAGS) {
          const name = tag.slice(5);
          await open(`${AUTOLOAD}<${tag}></${tag}>`);
          await seesDefined(name, ...(WITH[name] ?? []));
          deepStrictEqual(await page.evaluate(() => problems), [], tag);
          ok(site.asked.length <= 9, `${tag}: ${site.asked}`);
          ok(!site.asked.includes('floating-ui'), tag);
        }
      });

      it('asks for all files of an element at once, before and after the core is there', async () => {
        await open(`${AUTOLOAD}<body>`, { slow: /chunks/ });
        await add('sash-input');
        await onServer(asked, ['autoload.js', 'control', 'core', 'form-element', 'input']);
        site.release();
        await seesDefined('input');
        site.asked = [];
        await add('sash-date-picker');
        await onServer(asked, [
          'date-picker',
          'month-view',
          'notation',
          'overlay',
          'time-notation',
        ]);
        site.release();
        await seesDefined('input', 'date-picker');
      });

      it('finds elements in shadow roots, also in one that comes with a late upgrade', async () => {
        const script = `
          import { watchRoot } from '${FOLDER}autoload/extend.js';
          window.watchRoot = watchRoot;`;
        await open(`${AUTOLOAD}<my-card></my-card><div></div>`, { script });
        await page.evaluate(() => {
          class Card extends HTMLElement {
            root = this.attachShadow({ mode: 'open' });
          }
          customElements.define('my-card', Card);
          $('my-card').root.append(document.createElement('sash-switch'));
        });
        await seesDefined('switch');
        await page.evaluate(() => $('my-card').root.append(document.createElement('sash-slider')));
        await seesDefined('switch', 'slider');
        await page.evaluate(() => {
          window.closedRoot = $('div').attachShadow({ mode: 'closed' });
          window.closedRoot.append(document.createElement('sash-textarea'));
        });
        await page.evaluate((url) => void import(url), `${site.origin}/app.js`);
        await eventually(page, () => !!window.watchRoot, true);
        await page.evaluate(() => void window.watchRoot(window.closedRoot));
        await seesDefined('switch', 'slider', 'textarea');
      });

      it('works from another origin, and with a query string', async () => {
        const tag = moduleTag(`${site.otherOrigin}${FOLDER}autoload.js?v=2`);
        await open(`<base href="/elsewhere/">${tag}<sash-dialog></sash-dialog>`);
        await seesDefined('dialog');
        deepStrictEqual(asked(), ['autoload.js', 'core', 'dialog', 'overlay']);
        const hosts = await page.evaluate(() =>
          performance
            .getEntriesByType('resource')
            .filter(({ name }) => name.includes('/chunks/'))
            .map(({ name }) => new URL(name).origin),
        );
        deepStrictEqual([...new Set(hosts)], [site.otherOrigin]);
      });

      it('turns on data-tooltip, whether it is there from the start or comes later', async () => {
        await open(`${AUTOLOAD}<button data-tooltip="Copies the link">Copy</button>`);
        await seesDefined('tooltip');
        await pointAt('button');
        await eventually(page, () => $('sash-tooltip[open]')?.textContent, 'Copies the link');
        for (const other of [[], ['switch']]) {
          const markup = other.map((name) => `<sash-${name}></sash-${name}>`);
          await open(`${AUTOLOAD}<p>${markup}</p><a href="#">Link</a>`);
          await seesDefined(...other);
          await page.evaluate(() => $('a').setAttribute('data-tooltip', 'Goes up'));
          await eventually(page, () => $('a').getAttribute('aria-description'), 'Goes up');
        }
      });

      it('has one layer stack, and lets a native button command a dialog', async () => {
        await open(`${AUTOLOAD}<button commandfor="edit" command="show-modal">Edit</button>
          <sash-dialog id="edit" label="Edit">
            <sash-select label="Size" value="m" autofocus>
              <sash-option value="s">Small</sash-option><sash-option value="m">Medium</sash-option>
            </sash-select>
          </sash-dialog>`);
        await seesDefined('dialog', 'select', 'option', 'option-group');
        const state = () => [$('#edit').open, $('sash-select').open, $('sash-select').value];
        await click('button');
        await eventually(page, state, [true, false, 'm']);
        await page.press('Space');
        await eventually(page, state, [true, true, 'm']);
        await page.press('Escape');
        await eventually(page, state, [true, false, 'm']);
        await page.press('Escape');
        await eventually(page, state, [false, false, 'm']);
      });

      for (const late of ['radio', 'radio-group', 'select']) {
        it(`keeps what was set before the upgrade, when ${late} comes last`, async () => {
          await open(`${AUTOLOAD}<form></form>`, { slow: new RegExp(`/${late}-[\\w-]{8}\\.js`) });
          await page.evaluate(() => {
            const make = (name, properties, ...children) => {
              const element = Object.assign(document.createElement(`sash-${name}`), properties);
              element.append(...children);
              return element;
            };
            const two = (name) => ['a', 'b'].map((value) => make(name, { value }, value));
            $('form').append(
              make('radio-group', { name: 'group', value: 'b' }, ...two('radio')),
              make('select', { name: 'list', value: 'b' }, ...two('option')),
            );
          });
          const all = ['radio', 'radio-group', 'select', 'option', 'option-group'];
          const waiting = late === 'select' ? [late, 'option-group'] : [late];
          await seesDefined(...all.filter((name) => !waiting.includes(name)));
          site.release();
          await seesDefined(...all);
          const entries = () => Object.fromEntries(new FormData($('form')));
          await eventually(page, entries, { group: 'b', list: 'b' });
        });
      }

      it("fetches a form's controls as its fields need them", async () => {
        await open(`${AUTOLOAD}<sash-form></sash-form>`);
        await page.evaluate(() => {
          const fields = [{ name: 'day', type: 'date', label: 'Day' }];
          Object.assign($('sash-form'), { fields, value: { day: '2026-03-04' } });
        });
        await seesDefined('form', 'button', 'date-picker');
        const value = () => $('sash-form').shadowRoot.querySelector('sash-date-picker')?.value;
        await eventually(page, value, '2026-03-04');
      });

      it('fetches Floating UI only where CSS cannot place a popover', async () => {
        await open(
          `${AUTOLOAD}<button id="a">Open</button><sash-popover for="a">Hi</sash-popover>`,
        );
        await seesDefined('popover');
        await click('button');
        await eventually(page, () => $('sash-popover').open, true);
        await page.press('Escape');
        await eventually(page, () => $('sash-popover').open, false);
        ok(!site.asked.includes('floating-ui'));
        await page.evaluate(() => void (CSS.supports = () => false));
        await click('button');
        await onServer(() => site.asked.at(-1), 'floating-ui');
      });

      it('names an element that cannot be fetched, and loads the others', async () => {
        const body = `${AUTOLOAD}<sash-slider></sash-slider><sash-input></sash-input>`;
        const logged = () => [...new Set(problems)].sort();
        await open(body, { missing: /slider/ });
        await seesDefined('input');
        await eventually(page, () => problems, ['<sash-slider> could not be loaded:']);
        await open(body, { missing: /core/ });
        await eventually(page, logged, [
          '<sash-input> could not be loaded:',
          '<sash-slider> could not be loaded:',
        ]);
        await open('');
      });

      it('fetches each file once if it is included twice, from two folders', async () => {
        const second = moduleTag(`${FOLDER.replace('v1', 'v2')}autoload.js`);
        await open(`${AUTOLOAD}${second}<sash-dialog></sash-dialog>`);
        await seesDefined('dialog');
        deepStrictEqual(asked(), ['autoload.js', 'autoload.js', 'core', 'dialog', 'overlay']);
      });

      it('leaves the elements to sash.js, before it or after it, unless that fails', async () => {
        const all = TAGS.map((tag) => tag.slice(5));
        const bundle = moduleTag(`${FOLDER}sash.js`);
        const body = `<sash-select value="a"><sash-option value="a" data-tooltip="A">A</sash-option></sash-select>`;
        for (const scripts of [bundle + AUTOLOAD, AUTOLOAD + bundle]) {
          await open(scripts + body);
          await seesDefined(...all);
          deepStrictEqual(asked(), ['autoload.js', 'sash.js']);
          await eventually(page, () => $('sash-select').selectedOptions.length, 1);
        }
        await open(AUTOLOAD + bundle + body, { missing: /sash\.js/ });
        await seesDefined('select', 'option', 'option-group', 'tooltip');
      });

      it('loads elements that are not on the page when asked to', async () => {
        const script = `
          import { load } from '${FOLDER}autoload.js';
          await load('sash-input', 'sash-toast');
          window.result = ['sash-input', 'sash-toast'].map((tag) => !!customElements.get(tag));
          await load('sash-slider').catch(() => result.push('failed'));`;
        await open(APP, { script, missing: /slider/ });
        await eventually(page, () => window.result, [true, true, 'failed']);
      });

      it('shares its copy of Sash and Lit with the scripts of the page', async () => {
        const script = `
          import * as all from '${FOLDER}autoload/index.js';
          const names = ['allow-in-modals', 'di', 'dialogs', 'extend', 'lit', 'router', 'store', 'toast', 'translate'];
          const parts = await Promise.all(names.map((name) => import(\`${FOLDER}autoload/\${name}.js\`)));
          await customElements.whenDefined('sash-input');
          const shared = {
            differing: parts.flatMap(Object.entries).filter(([key, value]) => all[key] !== value),
            isOurs: $('sash-input') instanceof all.SashInput && $('sash-input') instanceof all.LitElement,
            lits: [litHtmlVersions.length, litElementVersions.length],
            registered: !!customElements.get('sash-select'),
          };
          const bundle = await import('${FOLDER}sash.js');
          window.result = { ...shared, sameNames: String(Object.keys(all)) === String(Object.keys(bundle)) };`;
        await open(`${AUTOLOAD}${APP}<sash-input></sash-input>`, { script });
        await eventually(page, () => window.result, {
          differing: [],
          isOurs: true,
          lits: [1, 1],
          registered: false,
          sameNames: true,
        });
      });

      it("runs the manual's example", async () => {
        const manual = readFileSync('docs/script-tag.md', 'utf8').replaceAll('/sash/', FOLDER);
        const body = codeBlocks(manual, 'html').find((code) => code.includes('autoload.js'));
        const [script] = codeBlocks(manual, 'js');
        await open(body + APP, { script });
        await seesDefined('input', 'button');
        await click('sash-button');
        await eventually(page, () => $('sash-dialog')?.open, true);
        await page.press('Enter');
        await eventually(page, () => $('sash-toast')?.textContent, 'Deleted');
      });
    });

    describe('a locale script', () => {
      const DIALOG = '<sash-dialog lang="ru"></sash-dialog>';
      const closeLabel = () => $('sash-dialog').shadowRoot?.querySelector('button')?.ariaLabel;
      const show = async () => {
        await eventually(page, () => !!customElements.get('sash-dialog'), true);
        await page.evaluate(() => $('sash-dialog').show());
      };
      const BUILDS = { 'sash.js': moduleTag, 'sash.iife.js': classicTag, 'autoload.js': moduleTag };

      for (const [file, tagFor] of Object.entries(BUILDS)) {
        it(`translates ${file}, as a classic script before it or a module long after`, async () => {
          const locale = `${FOLDER}locales/ru.js`;
          await open(classicTag(locale) + tagFor(FOLDER + file) + DIALOG);
          await show();
          await eventually(page, closeLabel, 'Закрыть');

          await open(tagFor(FOLDER + file) + DIALOG);
          await show();
          await eventually(page, closeLabel, 'Close');
          await page.evaluate((url) => void import(url), site.origin + locale);
          await eventually(page, closeLabel, 'Закрыть');
        });
      }

      it('works from a file, in a page that is not in UTF-8', async (test) => {
        const folder = mkdtempSync(join(tmpdir(), 'sash-'));
        test.after(() => rmSync(folder, { recursive: true }));
        writeFileSync(join(folder, 'sash.js'), read('sash.iife.js'));
        writeFileSync(join(folder, 'ru.js'), read('locales/ru.js'));
        const head = `<!doctype html><meta charset="windows-1252">`;
        const html = head + classicTag('sash.js') + classicTag('ru.js') + DIALOG;
        writeFileSync(join(folder, 'page.html'), html);
        await page.goto(pathToFileURL(join(folder, 'page.html')).href);
        await page.evaluate(() => void (window.$ = (tag) => document.querySelector(tag)));
        await show();
        await eventually(page, closeLabel, 'Закрыть');
      });
    });
  });
}
