import { deepStrictEqual } from 'node:assert';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { Items } from '../../src/collection/items.ts';
import { itemAfter, moveOf, stepsOf } from '../../src/collection/navigation.ts';
import { Selection } from '../../src/collection/selection.ts';
import { holds } from '../support/random.js';

describe('Items', () => {
  it('keeps the order that an array would', () => {
    const edit = fc.record({ item: fc.nat(60), place: fc.nat(), stays: fc.nat(3) });
    holds(200, fc.array(edit, { maxLength: 120, size: 'max' }), (edits) => {
      const items = new Items();
      let array = [];
      for (const { item, place, stays } of edits) {
        array = array.filter((each) => each !== item);
        const index = place % (array.length + 1);
        if (stays) {
          items.insert(item, array[index - 1]);
          array.splice(index, 0, item);
        } else items.delete(item);
        deepStrictEqual(
          [items.at(index), items.at(-index), items.size, items.indexOf(item), items.all],
          [array.at(index), array.at(-index), array.length, array.indexOf(item), array],
        );
      }
    });
  });

  it('gives each item by its index to a loop that adds and removes items', () => {
    const step = fc.tuple(fc.integer({ min: -2, max: 2 }), fc.nat(3), fc.nat(2));
    holds(200, fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const array = Array.from({ length: 200 }, (_, index) => index);
      const items = new Items();
      for (const item of array) items.insert(item, array[item - 1]);
      let [index, fresh] = [80, array.length];
      for (const [move, offset, edit] of steps) {
        const place = index + offset - 1;
        if (edit === 1) items.delete(array.splice(place, 1)[0]);
        if (edit === 2) {
          items.insert(fresh, array[place - 1]);
          array.splice(place, 0, fresh++);
        }
        index += move;
        deepStrictEqual(items.at(index), array[index]);
      }
    });
  });
});

describe('Selection', () => {
  it('keeps an item that is selected while it tells of another', () => {
    const selection = new Selection({
      onChange: (item, isSelected) => item === 'a' && !isSelected && selection.set('c', true),
    });
    for (const item of ['a', 'b']) selection.set(item, true);
    deepStrictEqual([...selection], ['c']);
  });

  it('holds one item, and tells of each change once', () => {
    const log = [];
    const selection = new Selection({ onChange: (...change) => log.push(change.join()) });
    for (const item of ['a', 'a', 'b']) selection.set(item, true);
    selection.set('a', false);
    deepStrictEqual([selection.current, log], ['b', ['a,true', 'a,false', 'b,true']]);
  });

  it('with multiple, holds several, and gives them in the order of the list', () => {
    const selection = new Selection({ multiple: true });
    for (const item of ['c', 'a']) selection.set(item, true);
    deepStrictEqual(selection.inOrderOf('abc'), ['a', 'c']);
    selection.clear();
    deepStrictEqual(selection.size, 0);
  });
});

describe('a key in a list', () => {
  const KEYS = 'ArrowUp ArrowDown ArrowLeft ArrowRight Home End PageUp PageDown'.split(' ');
  /** Where each key leads, with a dash for one that the list has no use for. */
  const targets = (current, rules) =>
    KEYS.map((key) => {
      const steps = stepsOf(moveOf({ key }), rules);
      return steps ? itemAfter([...'abcde'], current, steps, rules) : '-';
    }).join('');

  for (const [rules, current, expected] of [
    [{}, 'c', 'bd--ae--'],
    [{}, 'a', 'ab--ae--'],
    [{}, undefined, 'ea--ae--'],
    [{ wrap: true, page: 3 }, 'e', 'da--aebe'],
    [{ orientation: 'horizontal', wrap: true }, 'a', '--ebae--'],
    [{ orientation: 'both', ends: false }, 'c', 'bdbd----'],
  ]) {
    it(`moves from ${current} by ${JSON.stringify(rules)}`, () => {
      deepStrictEqual(targets(current, rules), expected);
    });
  }
});
