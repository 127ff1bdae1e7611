/** What the build makes for compilers and editors. */
import { deepStrictEqual, doesNotMatch, match, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { SashButton } from 'sash-ui';

const read = (path) => readFileSync(new URL(import.meta.resolve(`sash-ui/${path}`)), 'utf8');
const readData = (name) => JSON.parse(read(`dist/editor/${name}.json`));
const named = (list, name) => list.find((each) => each.name === name);
const namesIn = (list) => list.map(({ name }) => name);

const TAGS = readdirSync('src/define')
  .filter((file) => file !== 'all.ts')
  .map((file) => `sash-${file.replace('.ts', '')}`)
  .sort();

function compile(flags, ...files) {
  const all = `--ignoreConfig --noEmit --strict --target es2022 ${flags}`.split(' ');
  const tsc = ['node_modules/typescript/bin/tsc', ...all, ...files];
  return spawnSync(process.execPath, tsc, { encoding: 'utf8' });
}

describe('typings', () => {
  it('compile, with no `any`', () => {
    const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'));
    for (const file of files)
      doesNotMatch(readFileSync(`dist/${file}`, 'utf8'), /(:|=>|<) ?any\b/, file);
    const entries = ['dist/index.d.ts', 'dist/testing/index.d.ts', 'dist/define/all.d.ts'];
    const { status, stdout } = compile('--module nodenext', ...entries);
    deepStrictEqual([status, stdout], [0, '']);
  });

  it('infer the types of dialogs, containers, routers and stores, and refuse wrong ones', () => {
    const programs = readdirSync('test/types').map((file) => `test/types/${file}`);
    const { status, stdout } = compile('--module nodenext', ...programs);
    deepStrictEqual([status, stdout], [0, '']);
  });

  it('accept right JSX and refuse wrong JSX, as tags and as wrappers', () => {
    const programs = readdirSync('test/jsx').map((file) => `test/jsx/${file}`);
    const { status, stdout } = compile('--module nodenext --jsx react-jsx', ...programs);
    deepStrictEqual([status, stdout], [0, '']);
  });

  it('need no framework unless its entry is imported', () => {
    const entries = ['dist/index.d.ts', 'dist/define/all.d.ts'];
    const { stdout } = compile('--module preserve --listFilesOnly', ...entries);
    match(stdout, /dist\/define\/dialog\.d\.ts/);
    deepStrictEqual(stdout.match(/.*(react|vue|svelte)(\/|\.d\.ts).*/g), null);
  });

  for (const framework of ['react', 'vue', 'svelte']) {
    it(`for ${framework} have every tag, and import as an empty module`, async () => {
      const tags = readFileSync(`dist/types/${framework}.d.ts`, 'utf8').match(
        /sash-[a-z-]+(?=':)/g,
      );
      deepStrictEqual(tags, TAGS);
      deepStrictEqual(Object.keys(await import(`sash-ui/types/${framework}.js`)), []);
    });
  }
});

describe('the data for VS Code', () => {
  const { version, tags } = readData('vscode.html-custom-data');
  const attribute = (tag, name) => named(named(tags, tag).attributes, name);

  it('has every tag, and describes each attribute', () => {
    deepStrictEqual([version, namesIn(tags)], [1.1, TAGS]);
    for (const each of tags.flatMap((tag) => [tag, ...tag.attributes])) {
      ok(each.description.value, each.name);
    }
    const offered = namesIn(named(tags, 'sash-button').attributes);
    const unlisted = SashButton.observedAttributes.filter((name) => !offered.includes(name));
    deepStrictEqual(
      unlisted.filter((name) => !/^(aria-|title$|readonly$)/.test(name)),
      [],
    );
  });

  it('offers keywords, also of an attribute that overrides another', () => {
    deepStrictEqual(namesIn(attribute('sash-dialog', 'closedby').values), [
      'any',
      'closerequest',
      'none',
    ]);
    ok(namesIn(attribute('sash-tooltip', 'placement').values).includes('left-end'));
    deepStrictEqual(attribute('sash-input', 'required').valueSet, 'v');
  });

  it('tells of slots and events, inherited ones too', () => {
    match(named(tags, 'sash-drawer').description.value, /Slots[^]*`footer`[^]*Events[^]*`toggle`/);
  });

  it("has the theme's tokens and the elements' own, once each", () => {
    const { properties } = readData('vscode.css-custom-data');
    const names = namesIn(properties);
    deepStrictEqual(names, [...new Set(names)]);
    for (const token of read('theme.css').match(/--sash-[\w-]+(?=:)/g))
      ok(names.includes(token), token);
    ok(names.some((name) => name.startsWith('--sash-dialog')));
    match(named(properties, '--sash-radius').description.value, /corners.*\.375rem/);
  });
});

describe('the web types', () => {
  const manifest = JSON.parse(read('package.json'));
  const { name, version, contributions } = JSON.parse(readFileSync(manifest['web-types'], 'utf8'));
  const { elements } = contributions.html;

  it('are those of this package, with every tag', () => {
    deepStrictEqual([name, version, namesIn(elements)], [manifest.name, manifest.version, TAGS]);
    ok(named(contributions.css.properties, '--sash-accent').description);
  });

  it('have attributes, properties, events, slots and parts', () => {
    const { attributes, js, slots, css } = named(elements, 'sash-select');
    const size = named(attributes, 'size');
    deepStrictEqual([size.default, size.value.type], ['medium', "'small' | 'medium' | 'large'"]);
    deepStrictEqual(named(js.properties, 'options').type, 'readonly OptionData[]');
    deepStrictEqual(named(js.events, 'toggle').type, 'ToggleEvent');
    ok(named(slots, 'label').description);
    ok(named(css.parts, 'box').description);
  });
});
