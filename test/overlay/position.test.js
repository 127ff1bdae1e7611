import { PLACEMENTS } from '../../src/overlay/placement.ts';
import {
  box,
  expect,
  frames,
  isOnTop,
  mount,
  part,
  settle,
  surface,
  until,
} from '../support/page.js';

const GAP = 8;
const screen = () => ({
  width: document.documentElement.clientWidth,
  height: document.documentElement.clientHeight,
});
const middle = (rect, axis) => rect[axis] + rect[axis === 'x' ? 'width' : 'height'] / 2;

/** The side of `anchor` that the overlay touches, judged from the screen alone. */
function sideOf(overlay, anchor) {
  const [a, b] = [anchor instanceof DOMRect ? anchor : box(anchor), box(surface(overlay))];
  const gaps = {
    top: a.top - b.bottom,
    bottom: b.top - a.bottom,
    left: a.left - b.right,
    right: b.left - a.right,
  };
  return Object.keys(gaps).find((side) => Math.abs(gaps[side] - GAP) <= 1) ?? JSON.stringify(gaps);
}

function expectOnScreen(overlay) {
  const { left, top, right, bottom } = box(surface(overlay));
  expect(Math.min(left, top, screen().width - right, screen().height - bottom)).to.be.at.least(
    GAP - 1,
  );
}

async function open(
  where,
  attributes = '',
  { wrap = '', content = 'width: 160px; height: 60px' } = {},
) {
  const page = await mount(`<div id="wrap" style="${wrap}">
    <button id="anchor" style="position: absolute; width: 40px; height: 24px; ${where}">A</button>
    <sash-popover id="it" for="anchor" arrow open ${attributes}><div id="content" style="${content}"></div></sash-popover>
  </div><div style="height: 3000px"></div>`);
  await settle();
  return page;
}

const CENTRE = 'left: 350px; top: 280px';

for (const engine of ['CSS anchor positioning', 'Floating UI']) {
  describe(`positioning with ${engine}`, () => {
    const { supports } = CSS;
    const loaded = () =>
      performance
        .getEntriesByType('resource')
        .some(({ name }) => name.includes('@floating-ui/dom'));

    if (engine === 'Floating UI') {
      before(
        () =>
          (CSS.supports = (...query) =>
            !/anchor|position-area/.test(query[0]) && supports(...query)),
      );
      after(() => (CSS.supports = supports));
    }

    it(`loads Floating UI ${engine === 'Floating UI' ? 'on first use' : 'never'}`, async () => {
      performance.clearResourceTimings();
      const { it } = await open(CENTRE);
      if (engine === 'Floating UI')
        await until(loaded).then(() => import('../../src/overlay/floating-ui.ts'));
      expect([loaded(), surface(it).style.positionArea]).to.eql(
        engine === 'Floating UI' ? [true, ''] : [false, 'bottom'],
      );
    });

    for (const dir of ['ltr', 'rtl']) {
      it(`has twelve placements, and an arrow that points at the anchor (${dir})`, async () => {
        const { it, anchor, root } = await open(CENTRE);
        root.dir = dir;
        expect(PLACEMENTS).to.have.length(12);
        for (const placement of PLACEMENTS) {
          it.placement = placement;
          await frames();
          const [side, alignment] = placement.split('-');
          const axis = side === 'top' || side === 'bottom' ? 'x' : 'y';
          const edges =
            axis === 'y'
              ? ['top', 'bottom']
              : dir === 'ltr'
                ? ['left', 'right']
                : ['right', 'left'];
          const along = (element) =>
            alignment ? box(element)[edges[+(alignment === 'end')]] : middle(box(element), axis);
          expect(sideOf(it, anchor), placement).to.equal(side);
          expect(along(surface(it)), placement).to.be.closeTo(along(anchor), 1);
          expect(middle(box(part(it, 'arrow')), axis), placement).to.be.closeTo(
            middle(box(anchor), axis),
            1.5,
          );
          expect(sideOf(it, anchor), placement).to.equal(surface(it).dataset.side);
        }
      });
    }

    const EDGES = [
      ['top', 'left: 350px; top: 10px', 'bottom'],
      ['bottom', 'left: 350px; bottom: 10px', 'top'],
      ['left', 'left: 10px; top: 280px', 'right'],
      ['right', 'right: 10px; top: 280px', 'left'],
      ['top', 'left: 10px; top: 10px', 'bottom'],
      ['bottom-start', 'right: 10px; bottom: 10px', 'top'],
      ['left-end', 'left: 10px; top: 10px', 'right'],
    ];
    for (const [placement, where, side] of EDGES) {
      it(`flips and shifts ${placement} at ${where}`, async () => {
        const { it, anchor } = await open(where, `placement="${placement}"`);
        expect(sideOf(it, anchor)).to.equal(side);
        expectOnScreen(it);
      });
    }

    it('goes below when neither left nor right has room', async () => {
      const { it, anchor } = await open(
        `left: 20px; top: 100px; width: ${screen().width - 40}px`,
        'placement="left"',
      );
      expect(sideOf(it, anchor)).to.equal('bottom');
    });

    it('scrolls content that is taller than the room', async () => {
      const { it, anchor } = await open('left: 350px; top: 100px', 'placement="top"', {
        content: 'width: 100px; height: 2000px',
      });
      expect(sideOf(it, anchor)).to.equal('bottom');
      expectOnScreen(it);
      expect(part(it, 'panel').scrollHeight).to.be.above(2000);
    });

    for (const clip of [
      'overflow: hidden',
      'transform: translate(60px, 40px); overflow: hidden',
      'scale: 1.5',
      'contain: strict',
      'clip-path: inset(0)',
    ]) {
      it(`shows whole under ${clip}`, async () => {
        const { it, anchor, content } = await open('left: 0; top: 0', '', {
          wrap: `position: absolute; ${CENTRE}; width: 40px; height: 24px; ${clip}`,
        });
        expect([sideOf(it, anchor), isOnTop(content), box(content).width]).to.eql([
          'bottom',
          true,
          160,
        ]);
        expect(middle(box(content), 'x')).to.be.closeTo(middle(box(anchor), 'x'), 1);
      });
    }

    it('allows for CSS zoom', async () => {
      const { it, anchor } = await open('left: 200px; top: 100px', 'placement="bottom-start"', {
        wrap: 'zoom: 1.5',
      });
      expect(sideOf(it, anchor)).to.equal('bottom');
      expect(box(surface(it)).left).to.be.closeTo(box(anchor).left, 1);
    });

    it('follows the page as it scrolls, and flips there and back', async () => {
      const { it, anchor } = await open(CENTRE, 'placement="top"');
      for (const [y, side] of [
        [100, 'top'],
        [260, 'bottom'],
        [0, 'top'],
      ]) {
        scrollTo(0, y);
        await frames(3);
        expect(sideOf(it, anchor), `at ${y}`).to.equal(side);
      }
    });

    it('follows a scrolling box', async () => {
      const { it, anchor, wrap } = await open('left: 0; top: 150px; margin-bottom: 0', '', {
        wrap: 'position: relative; margin: 100px; height: 200px; overflow: auto',
      });
      wrap.insertAdjacentHTML('beforeend', '<div style="height: 900px"></div>');
      wrap.scrollTop = 120;
      await frames(3);
      expect([wrap.scrollTop, sideOf(it, anchor)]).to.eql([120, 'bottom']);
    });

    it('follows an anchor that moves and content that grows', async () => {
      const { it, anchor, content } = await open(CENTRE, 'placement="top"');
      anchor.style.top = '200px';
      await frames(3);
      expect(sideOf(it, anchor)).to.equal('top');
      content.style.height = '250px';
      await frames(3);
      expect(sideOf(it, anchor)).to.equal('bottom');
    });

    it('takes a point or an SVG shape as its anchor', async () => {
      const { it, shape } = await mount(
        '<svg width="400" height="300"><circle id="shape" cx="200" cy="100" r="10"/></svg><sash-popover id="it">Text</sash-popover>',
      );
      it.anchor = { x: 300, y: 200 };
      it.show();
      await settle();
      expect(sideOf(it, new DOMRect(300, 200))).to.equal('bottom');
      expect(middle(box(surface(it)), 'x')).to.be.closeTo(300, 1);
      it.close();
      it.anchor = shape;
      it.show();
      await settle();
      expect(sideOf(it, shape)).to.equal('bottom');
    });

    it('falls back to the default for an unknown placement', async () => {
      const { it, anchor } = await open(CENTRE, 'placement="sideways"');
      expect([it.placement, sideOf(it, anchor)]).to.eql(['bottom', 'bottom']);
    });

    it('waits for an anchor that comes after it has opened', async () => {
      const { it, root } = await mount('<sash-popover id="it" for="late" open>Text</sash-popover>');
      root.insertAdjacentHTML('beforeend', '<button id="late" style="margin: 100px">A</button>');
      await settle();
      expect(sideOf(it, root.lastChild)).to.equal('bottom');
    });

    for (const lose of ['remove', 'hide']) {
      it(`closes when you ${lose} its anchor`, async () => {
        const { it, anchor } = await open(CENTRE);
        if (lose === 'remove') anchor.remove();
        else anchor.hidden = true;
        await settle();
        expect(it.open).to.equal(false);
      });
    }
  });
}
