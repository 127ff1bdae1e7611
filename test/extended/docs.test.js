/** The code and the links of the manual. */
import { deepStrictEqual, match, ok } from 'node:assert';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { compile } from '../docs/compile.js';
import { userOf } from '../support/app-user.js';
import { codeBlocks } from '../support/docs.js';

const read = (path) => readFileSync(path, 'utf8');
const PAGES = [
  'README.md',
  'examples/app/README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** Other tests run the code of these pages, or find it in an app that they run. */
const RUN_ELSEWHERE = {
  js: /extending|testing|server|script-tag/,
  html: /extending/,
  any: /angular|react|svelte|vue/,
};

const blocksIn = (language) =>
  PAGES.filter(
    (page) => !RUN_ELSEWHERE.any.test(page) && !RUN_ELSEWHERE[language]?.test(page),
  ).flatMap((page) =>
    codeBlocks(read(page), language).map((code, index) => ({
      name: `${basename(page, '.md')}-${index + 1}`,
      code,
    })),
  );

const elements = JSON.parse(read('custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

describe('the manual', () => {
  it('has no block that nothing checks', () => {
    const languages = PAGES.filter((page) => !RUN_ELSEWHERE.any.test(page)).flatMap(
      (page) => read(page).match(/(?<=```)\w+/g) ?? [],
    );
    deepStrictEqual([...new Set(languages)].sort(), ['css', 'html', 'js', 'json', 'sh', 'ts']);
  });

  for (const language of ['js', 'ts']) {
    it(`has ${language} blocks that compile`, () => {
      // A block that starts with a path is that file.
      const pathOf = ({ name, code }) => /^\/\/ (src\/\S+)/.exec(code)?.[1] ?? `docs/${name}.ts`;
      const sources = Object.fromEntries(
        blocksIn(language).map((each) => [pathOf(each), each.code]),
      );
      const errors = compile(language, {
        ...sources,
        'docs/user.ts': 'export default class extends HTMLElement {}',
        'docs/wrong.ts': 'dialogs.confirmed();',
      });
      match(errors.pop(), /wrong\.ts.*confirmed/);
      deepStrictEqual(errors, []);
    });
  }

  it('names only tokens, parts, states, files and scripts that exist', () => {
    const named = (language, pattern) =>
      blocksIn(language).flatMap(({ code }) => [...code.matchAll(pattern)]);
    const has = (tag, kind, name) =>
      elements.find(({ tagName }) => tagName === tag)[kind].some((each) => each.name === name);
    const isToken = (token) =>
      read('dist/theme.css').includes(`${token}:`) ||
      elements.some(({ cssProperties }) => cssProperties?.some(({ name }) => name === token));
    const { scripts } = JSON.parse(read('package.json'));
    const checks = [
      [named('css', /--sash-[\w-]+/g), ([token]) => isToken(token)],
      [
        named('css', /(sash-[\w-]+)\S*::part\((.+?)\)/g),
        ([, tag, name]) => has(tag, 'cssParts', name),
      ],
      [
        named('css', /(sash-[\w-]+):state\((.+?)\)/g),
        ([, tag, name]) => has(tag, 'cssStates', name),
      ],
      [named('json', /node_modules\/sash-ui\/(.+?)"/g), ([, path]) => existsSync(path)],
      [named('sh', /^npm (?:run |(?=start|test))([\w:-]+)/gm), ([, name]) => scripts[name]],
    ];
    for (const [uses, exists] of checks) {
      ok(uses.length);
      deepStrictEqual(
        uses.filter((each) => !exists(each)).map(([text]) => text),
        [],
      );
    }
  });

  it('has links that lead somewhere, and the README lists each page', () => {
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    const broken = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?(.*?)\)/g)]
        .filter(([, file, anchor]) => {
          const target = file ? join(dirname(page), file) : page;
          if (!existsSync(target)) return true;
          return (
            anchor &&
            !read(target)
              .match(/(?<=^#+ ).*/gm)
              .map(slug)
              .includes(anchor)
          );
        })
        .map(([link]) => `${page}: ${link}`),
    );
    deepStrictEqual(broken, []);
    deepStrictEqual(
      PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`)),
      [],
    );
  });
});

/** Runs in the page. `known` has the attributes and slots of each tag. */
function mistakesIn(markup, known) {
  // Elements change their own attributes, so it is the inert copy that is checked.
  const { content: root } = Object.assign(document.createElement('template'), {
    innerHTML: markup,
  });
  const live = document.body.appendChild(document.createElement('div'));
  live.innerHTML = markup;
  const mistakes = [...root.querySelectorAll('*')].flatMap((element) => {
    const { localName: tag, slot, parentElement: parent } = element;
    const isUnknown = (name) =>
      !known[tag]?.attributes.includes(name) &&
      !(name in HTMLElement.prototype) &&
      !/^(aria|data)-/.test(name);
    const ids = ['for', 'commandfor', 'form'].map((name) => element.getAttribute(name));
    return [
      ...(tag.includes('-')
        ? [!customElements.get(tag) && 'its tag', ...element.getAttributeNames().filter(isUnknown)]
        : []),
      slot && !known[parent.localName]?.slots.includes(slot) && `slot ${slot}`,
      ...ids.filter((id) => id && !root.querySelector(`#${id}`)),
    ]
      .filter(Boolean)
      .map((mistake) => `<${tag}>: ${mistake}`);
  });
  live.remove();
  return mistakes;
}

for (const engine of availableEngines()) {
  describe(`the HTML of the manual in ${engine.name}`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'sash-readme-'));
    let page, user;
    before(async () => {
      symlinkSync(resolve('dist'), join(folder, 'dist'), 'junction');
      writeFileSync(join(folder, 'try.html'), codeBlocks(read('README.md'), 'html')[0]);
      page = await openPage(engine);
      user = userOf(page, engine);
      await page.goto(pathToFileURL(join(folder, 'try.html')).href);
    });
    after(async () => {
      await page?.close();
      rmSync(folder, { recursive: true });
    });

    it("works when the README's is pasted into a file", async () => {
      await user.click('sash-button|Say hello');
      await user.isOn('Name');
      await user.type('Ada');
      await user.press('Enter');
      await user.sees('sash-toast', 'Hello, Ada');
      await user.isOn('Say hello');
      await user.hasNoProblems();
    });

    it('has only tags, attributes, slots and ids that exist, and logs nothing', async () => {
      const names = (list = []) => list.map(({ name }) => name);
      const known = Object.fromEntries(
        elements.map(({ tagName, attributes, slots }) => [
          tagName,
          { attributes: names(attributes), slots: names(slots) },
        ]),
      );
      const check = (code) => page.evaluate(mistakesIn, code, known);
      deepStrictEqual(await check('<sash-input lable="A"></sash-input>'), ['<sash-input>: lable']);
      for (const { name, code } of blocksIn('html'))
        deepStrictEqual([name, await check(code)], [name, []]);
      await user.hasNoProblems();
    });
  });
}
