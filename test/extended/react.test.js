/** The React wrappers. The example's tests add React 18 and react-hook-form. */
import { deepStrictEqual, doesNotMatch, match } from 'node:assert';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as wrappers from 'sash-ui/react.js';
import { browse } from '../consumers/browse.js';
import { bundle } from '../support/bundle.js';

const html = (name, props) => renderToString(createElement(wrappers[name], props));

describe('the React wrappers in Node', () => {
  it('are client components, one for each element', () => {
    match(readFileSync('dist/react/index.js', 'utf8'), /^'use client'/);
    const tags = Object.keys(wrappers).map((name) => /^<sash-([\w-]+)><\//.exec(html(name))[1]);
    const files = readdirSync('src/define').filter((file) => file !== 'all.ts');
    deepStrictEqual(tags.map((tag) => `${tag}.ts`).sort(), files.sort());
  });

  it('render attributes, and nothing for what is not text', () => {
    deepStrictEqual(
      html('SashSelect', {
        label: 'Team',
        required: true,
        disabled: false,
        value: 'a',
        options: [{ value: 'a' }],
        onChange() {},
        'aria-busy': false,
        className: 'wide',
      }),
      '<sash-select label="Team" required="" aria-busy="false" value="a" class="wide"></sash-select>',
    );
    deepStrictEqual(
      html('SashCheckbox', { defaultChecked: true, value: 'yes' }),
      '<sash-checkbox value="yes" checked=""></sash-checkbox>',
    );
    match(html('SashTextarea', { defaultValue: 'Hi', readOnly: true }), /readonly="" value="Hi"/);
  });

  it('bring only their own element into a bundle, and register it', async () => {
    const text = await bundle("export { SashSelect } from 'sash-ui/react.js'", {
      external: ['react'],
    });
    deepStrictEqual(text.match(/(?<=^register\()\w+/gm).sort(), [
      'SashOption',
      'SashOptionGroup',
      'SashSelect',
    ]);
    doesNotMatch(text, /SashInput|SashDialog/);
  });
});

const site = mkdtempSync(join(tmpdir(), 'sash-react-'));
process.once('exit', () => rmSync(site, { recursive: true }));
writeFileSync(
  join(site, 'index.html'),
  '<!doctype html><html lang="en"><head><link rel="icon" href="data:,"></head><main></main><script src="page.js"></script>',
);
await build({
  entryPoints: ['test/support/react-cases.jsx'],
  outfile: join(site, 'page.js'),
  bundle: true,
  jsx: 'automatic',
});

const show = (user, name, props = {}) =>
  user.evaluate((...args) => window.show(...args), name, props);
const seesNotes = (user, notes) => user.waitFor(notes, () => window.notes);
const seesAttributes = (user, expected) =>
  user.waitFor(expected, () =>
    Object.fromEntries(
      [...document.querySelector('#it').attributes].map((each) => [each.name, each.value]),
    ),
  );

const steps = {
  async 'put back a refused or changed edit, and keep the caret'(user) {
    await show(user, 'Code');
    await user.click('#it >>> input');
    await user.press('Home');
    await user.press('ArrowRight');
    await user.type('b7c');
    await user.sees('#it', 'value', 'ABCD');
    await user.sees('#it', 'selectionStart', 3);
    await user.press('Tab');
    await seesNotes(user, ['AbD', 'AB7D', 'ABcD', 'commit']);
  },

  async 'keep an error through edits, until the prop goes'(user) {
    await show(user, 'Refused');
    await user.fill('#it', 'ab');
    await user.sees('#it', 'value', 'ab');
    await user.sees('#it', 'error', 'Too short.');
    await user.type('c');
    await user.seesMessage('#it', false);
  },

  async 'run a function that is given as formAction'(user) {
    await show(user, 'Actions');
    const ids = ['wrapper', 'tag', 'plain'];
    for (const id of ids) await user.click(`#${id}`);
    await user.click('#it >>> input');
    await user.press('Enter');
    await seesNotes(
      user,
      ['wrapper', 'tag', 'form', 'wrapper'].map((name) => [name, 'Oslo']),
    );
  },

  async 'leave a field editable whose value or checked is null'(user) {
    await show(user, 'Bare', { is: 'SashInput', value: null });
    await user.fill('#it', 'ab');
    await user.sees('#it', 'value', 'ab');
    await show(user, 'Bare', { is: 'SashCheckbox', checked: null });
    await user.click('#it >>> input');
    await user.press('Tab');
    await user.sees('#it', 'checked', true);
  },

  async 'leave alone the text of a number that is being typed'(user) {
    await show(user, 'Amount');
    await user.fill('#it', '2.05');
    await user.sees('#it', 'title', '2.05');
    await user.sees('#it >>> input', 'value', '2.05');
  },

  async 'write back to a form, which then takes an earlier value as an undo'(user) {
    await show(user, 'Undoing');
    await user.click('#it >>> sash-input >>> input');
    await user.type('xy');
    await user.sees('#it >>> sash-input', 'value', 'xy');
    await user.press('Escape');
    await user.sees('#it >>> sash-input', 'value', 'x');
  },

  async "wait for an ancestor's handlers, and survive their renders"(user) {
    await show(user, 'Delegated');
    await user.fill('#it', 'ab');
    await user.click('#box >>> input');
    await user.sees('output', 'textContent', 'ab true');
    await user.sees('#box', 'checked', true);
  },

  async 'put back a refused choice'(user) {
    await show(user, 'Refusing');
    for (const id of ['box', 'second', 'member']) await user.click(`#${id} >>> input`);
    await user.click('#list >>> #box');
    await user.choose('#list', 'c');
    await seesNotes(user, [
      ['box', true],
      ['second', true],
      ['group', ['a', 'b']],
      ['list', 'c'],
    ]);
    for (const id of ['box', 'second', 'member']) await user.sees(`#${id}`, 'checked', false);
    await user.sees('#first', 'checked', true);
    await user.sees('#list', 'value', 'b');
  },

  async 'wait for the commit where only that is heard'(user) {
    await show(user, 'Committed');
    await user.press('Tab');
    await user.press('ArrowUp');
    await user.press('ArrowUp');
    await seesNotes(user, ['up', 'up', 'up']);
    await user.sees('#it', 'value', '11');
  },

  async 'start with their defaults, and go back to them or to their state on reset'(user) {
    await show(user, 'Defaults');
    await user.sees('#list', 'value', ['a', 'c']);
    await user.fill('#it', 'Mary');
    await user.click('#box >>> input');
    await user.click('#list >>> #box');
    await user.choose('#list', 'b');
    await user.press('Escape');
    await show(user, 'Defaults');
    await user.sees('#it', 'value', 'Mary');
    await user.sees('#box', 'checked', false);
    await user.sees('#list', 'value', ['a', 'b', 'c']);
    await user.click('#reset');
    await user.sees('#it', 'value', 'Ada');
    await user.sees('#box', 'checked', true);
    await user.sees('#list', 'value', ['a', 'c']);
    await user.sees('#held', 'value', 'Grace');
  },

  async 'do not take the edits of a slotted control for their own'(user) {
    await show(user, 'Slotted');
    await user.click('#inner');
    await user.type('a');
    await user.fill('#it', 'b');
    await seesNotes(user, ['it']);
  },

  async 'write props as attributes, and take away those that are removed'(user) {
    const props = {
      label: 'Name',
      readOnly: true,
      maxLength: 4,
      title: 'Tip',
      hidden: false,
      spellCheck: false,
      autoComplete: 'name',
      className: 'wide',
      'aria-busy': true,
      'data-on': false,
      value: 'Ada',
    };
    const attributes = {
      id: 'it',
      label: 'Name',
      readonly: '',
      maxlength: '4',
      title: 'Tip',
      spellcheck: 'false',
      autocomplete: 'name',
      class: 'wide',
      'aria-busy': 'true',
      'data-on': 'false',
    };
    for (let round = 0; round < 2; round++) {
      await show(user, 'Bare', { is: 'SashInput', ...props });
      await seesAttributes(user, attributes);
      await user.sees('#it', 'value', 'Ada');
      await show(user, 'Bare', { is: 'SashInput' });
      await seesAttributes(user, { id: 'it' });
      await user.sees('#it', 'value', '');
    }
    await show(user, 'Bare', { is: 'SashSelect', options: [{ value: 'a' }], style: { order: 2 } });
    await user.sees('#it', 'length', 1);
    await user.sees('#it', 'style.order', '2');
    await show(user, 'Bare', { is: 'SashSelect' });
    await user.sees('#it', 'length', 0);
  },

  async 'can lose any prop of any element'(user) {
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    for (const { name, tagName, members } of modules.flatMap(({ declarations }) => declarations)) {
      if (!tagName) continue;
      const samples = { boolean: true, number: 3, string: '.a' };
      const fields = members.filter(
        (each) => each.attribute && each.type.text in samples && each.name !== 'open',
      );
      const props = Object.fromEntries(fields.map((each) => [each.name, samples[each.type.text]]));
      await show(user, 'Bare', { is: name, ...props });
      const present = () =>
        user.evaluate(
          (names) => names.filter((each) => document.querySelector('#it').hasAttribute(each)),
          fields.map((each) => each.attribute),
        );
      deepStrictEqual((await present()).length, fields.length, name);
      await show(user, 'Bare', { is: name });
      deepStrictEqual(await present(), [], name);
    }
  },

  async 'reopen a dialog whose state stays open after Escape'(user) {
    await show(user, 'Stubborn');
    await seesNotes(user, ['open']);
    await user.press('Escape');
    await seesNotes(user, ['open', 'closed', 'open']);
    await user.press('Escape');
    await seesNotes(user, ['open', 'closed', 'open', 'closed']);
    await user.sees('#it >>> dialog', 'open', false);
  },

  async 'let Escape close a dialog that is open by default'(user) {
    await show(user, 'Bare', { is: 'SashDialog', label: 'Hello', defaultOpen: true });
    await user.sees('#it >>> dialog', 'open', true);
    await user.press('Escape');
    await show(user, 'Bare', { is: 'SashDialog', label: 'Goodbye', defaultOpen: true });
    await user.sees('#it >>> dialog', 'open', false);
  },

  async 'follow a popover that its trigger opens'(user) {
    await show(user, 'Popover');
    await user.click('#trigger');
    await user.sees('#trigger', 'textContent', 'true');
    await user.sees('#it', 'open', true);
    await user.press('Escape');
    await user.sees('#trigger', 'textContent', 'false');
  },

  async 'put back a menu item'(user) {
    await show(user, 'Menu');
    await user.click('#trigger');
    await user.click('#it');
    await seesNotes(user, [true]);
    await user.sees('#it', 'checked', false);
  },

  async 'give a ref the element with its properties set, and take it back'(user) {
    await show(user, 'Ref');
    await user.waitFor('c', () => window.notes[0]);
    await show(user, 'Nothing');
    await user.waitFor(true, () => window.notes.at(-1) === null);
  },

  async 'let a form library give a group its first value'(user) {
    await show(user, 'Registered');
    await user.sees('#b', 'checked', true);
    await user.click('#b >>> input');
    await user.sees('#it', 'value', []);
  },

  async 'take focus with autoFocus'(user) {
    await show(user, 'Bare', { is: 'SashInput', autoFocus: true });
    await user.type('a');
    await user.sees('#it', 'value', 'a');
  },

  async "take over the server's HTML"(user) {
    const props = { id: 'it', label: 'Name', required: true, value: 'Ada' };
    await user.evaluate((...args) => window.hydrate(...args), html('SashInput', props), {
      is: 'SashInput',
      ...props,
    });
    await user.waitFor(true, () => window.hydrated);
    await user.sees('#it', 'value', 'Ada');
    await show(user, 'Bare', { is: 'SashInput', value: 'Grace' });
    await user.sees('#it', 'value', 'Grace');
    await user.sees('#it', 'required', false);
  },
};

browse([{ title: 'the React wrappers', site, steps }]);
