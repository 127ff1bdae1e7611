import { deepStrictEqual } from 'node:assert';
import { it } from 'node:test';
import * as fc from 'fast-check';
import { RowLayout } from '../../src/collection/row-layout.ts';
import { holds } from '../support/random.js';

it('places each row under those before it, whichever have been measured', () => {
  const measured = fc.array(fc.tuple(fc.nat(99), fc.integer({ min: 1, max: 80 })), {
    maxLength: 40,
  });
  holds(200, measured, (rows) => {
    const layout = new RowLayout(100);
    const heights = Array(100).fill(20);
    layout.measure([[0, 20]]);
    for (const [index, height] of rows) {
      deepStrictEqual(layout.measure([[index, height]]), heights[index] !== height);
      heights[index] = height;
    }
    let offset = 0;
    heights.forEach((height, index) => {
      deepStrictEqual(
        [layout.offsetOf(index), layout.indexAt(offset + height - 1)],
        [offset, index],
      );
      offset += height;
    });
    deepStrictEqual(layout.height, offset);
  });
});
