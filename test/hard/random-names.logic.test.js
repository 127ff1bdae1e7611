/** Whatever its fields are named, `sash-form` refuses the name or loses nothing. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { messagesOf } from '../../src/form-builder/messages.ts';
import { putAt, removeAt, valueAt } from '../../src/form-builder/paths.ts';
import { isName, planOf } from '../../src/form-builder/plan.ts';
import { endless, holds, textOf } from '../support/random.js';

describe('random field names', () => {
  const pieces = [
    'a',
    'b',
    '.',
    '.',
    '0',
    '1',
    '9999',
    '99999999',
    '[',
    ']',
    '"',
    ' ',
    'length',
    '__proto__',
    'constructor',
    'prototype',
    'toString',
  ];
  const name = textOf(pieces, 6);

  it('give back what was put under them, leave nothing when removed, and reach no prototype', () => {
    const before = [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype));
    holds(2000, name.filter(isName), fc.integer(), (name, value) => {
      const values = {};
      putAt(values, name, value);
      expect(valueAt(values, name)).to.equal(value);
      removeAt(values, name);
      expect(Reflect.ownKeys(values)).to.eql([]);
    });
    expect([Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype))).to.eql(before);
  });

  it('are refused by name, or else each keep a value of their own', () => {
    holds(2000, fc.array(name, { maxLength: 4 }), (names) => {
      try {
        planOf(names.map((name) => ({ name })));
      } catch (error) {
        expect(String(error)).to.match(/^TypeError: <sash-form>: field /);
        return;
      }
      const [values, copies] = [{}, new Set()];
      names.forEach((name, index) => putAt(values, name, index, copies));
      expect(names.map((name) => valueAt(values, name))).to.eql([...names.keys()]);
    });
  });

  it("lose no server's message", () => {
    const keep = (key, fields) => {
      expect([...messagesOf(undefined, { [key]: 'Wrong' }, fields).values()]).to.eql(['Wrong']);
    };
    holds(1000, name, fc.array(fc.record({ name: name.filter(isName) }), { maxLength: 3 }), keep);
    for (const key of endless(pieces)) keep(key, [{ name: 'a' }]);
  });
});
