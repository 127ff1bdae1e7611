import { deepStrictEqual } from 'node:assert';
import { describe, it } from 'node:test';
import { layOut } from '../../src/components/toast/pile-layout.ts';

const ROOM = { top: 0, bottom: 256, gap: 8 };

const toast = (edge, height, more) => {
  const top = edge === 'top' ? 16 : 240 - height;
  return { edge, top, bottom: top + height, left: 16, right: 304, ...more };
};

function shiftsOf(...boxes) {
  const shifts = layOut(boxes, ROOM);
  return boxes.map((box) => shifts.get(box) ?? 'waits');
}

describe('the layout of toasts', () => {
  it('keeps the newest at its edge', () => {
    deepStrictEqual(shiftsOf(toast('bottom', 50), toast('bottom', 70)), [-78, 0]);
    deepStrictEqual(shiftsOf(toast('top', 50), toast('top', 70)), [78, 0]);
  });

  it('leaves piles alone that are side by side', () => {
    deepStrictEqual(
      shiftsOf(toast('top', 200), toast('top', 200, { left: 400, right: 688 })),
      [0, 0],
    );
  });

  it('lets no short toast pass a long one that waits', () => {
    const boxes = [100, 200, 50].map((height) => toast('bottom', height));
    deepStrictEqual(shiftsOf(...boxes), [0, 'waits', 'waits']);
  });

  it('keeps a pile from the top off one from the bottom', () => {
    deepStrictEqual(shiftsOf(toast('bottom', 120), toast('top', 120)), [0, 'waits']);
    deepStrictEqual(shiftsOf(toast('bottom', 100), toast('top', 100)), [0, 0]);
  });

  it('always shows one, and prefers the one that is pinned', () => {
    deepStrictEqual(shiftsOf(toast('top', 400), toast('top', 400)), [0, 'waits']);
    deepStrictEqual(shiftsOf(toast('top', 200), toast('top', 200, { isPinned: true })), [
      'waits',
      0,
    ]);
  });
});
