/** Does what a tool does that makes its imports from `custom-elements.json`. */
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';

const text = readFileSync('custom-elements.json', 'utf8');
const { modules } = JSON.parse(text);
const load = async ({ module, name }) => (await import(`sash-ui/${module}`))[name];

it('each module is a file that the package exports, with the names that it lists', async () => {
  for (const { path, exports } of modules) {
    ok(existsSync(path), path);
    const names = Object.keys(await import(`sash-ui/${path}`));
    const listed = exports.filter(({ kind }) => kind === 'js').map(({ name }) => name);
    deepStrictEqual(
      listed.filter((name) => !names.includes(name)),
      [],
    );
  }
});

it('each tag has a definition, whose module registers its class', async () => {
  const tags = [];
  for (const { path, exports } of modules) {
    for (const { kind, name, declaration } of exports) {
      if (kind !== 'custom-element-definition') continue;
      await import(`sash-ui/${path}`);
      strictEqual(customElements.get(name), await load(declaration), name);
      tags.push(`${name.replace('sash-', '')}.ts`);
    }
  }
  deepStrictEqual([...tags, 'all.ts'].sort(), readdirSync('src/define').sort());
});

it('each reference to a class can be imported', async () => {
  const references = [];
  JSON.parse(text, (_, value) => (value?.module && references.push(value), value));
  ok(references.length);
  for (const each of references) strictEqual(typeof (await load(each)), 'function', each.name);
});
