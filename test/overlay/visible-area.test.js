import {
  box,
  control,
  expect,
  focused,
  frames,
  isOnTop,
  mount,
  part,
  record,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, hover, press, type } from '../support/user.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const OPTIONS = times(30, (index) => `<sash-option>Item ${index}</sash-option>`);
const ITEMS = times(30, (index) => `<sash-menu-item>Item ${index}</sash-menu-item>`);
const BUTTON = '<button id="a">A</button>';
const popover = (attributes = '', content = '<div style="height: 600px">Text</div>') =>
  `${BUTTON}<sash-popover id="it" for="a" ${attributes}>${content}</sash-popover>`;
const KINDS = {
  select: `<sash-select id="it" aria-label="A">${OPTIONS}</sash-select>`,
  combobox: `<sash-combobox id="it" aria-label="A">${OPTIONS}</sash-combobox>`,
  'date picker': '<sash-date-picker id="it" aria-label="A"></sash-date-picker>',
  menu: `${BUTTON}<sash-menu id="it" for="a">${ITEMS}</sash-menu>`,
  popover: popover(),
  tooltip: `${BUTTON}<sash-tooltip id="it" for="a">Text</sash-tooltip>`,
};
const scroller = (content, id = 'scroller') =>
  `<div id="${id}" style="height: 120px; overflow: auto">${content}<div style="height: 900px"></div></div>`;
const inPage = (markup) => mount(`<div style="padding: 200px 40px 2000px">${markup}</div>`);
const isVisible = (overlay) => surface(overlay).checkVisibility({ visibilityProperty: true });

async function show(overlay) {
  overlay.show();
  await settle();
  await frames();
}

describe('an anchor that scrolls out of its box', () => {
  for (const [kind, markup] of Object.entries(KINDS)) {
    it(`closes a ${kind}, through a slot and an inner scroller`, async () => {
      const { it, host } = await inPage(`<div id="host">${scroller(markup, 'inner')}</div>`);
      const outer = shadow(host, scroller('<slot></slot>')).scroller;
      await show(it);
      outer.scrollTop = 10;
      await frames(3);
      expect([it.open, isVisible(it)]).to.eql([true, true]);
      outer.scrollTop = 80;
      await until(() => !it.open);
      await settle();
      expect(outer.scrollTop).to.equal(80);
      if (!/popover|tooltip|menu/.test(kind)) expect(document.activeElement).to.equal(it);
    });
  }

  it('keeps what is typed in a combobox, and a key brings the field back', async () => {
    const { it, scroller: area } = await inPage(scroller(KINDS.combobox));
    await click(control(it));
    await type('Item 2');
    area.scrollTop = 200;
    await until(() => !it.open);
    expect(control(it).value).to.equal('Item 2');
    await press('ArrowDown');
    await settle();
    expect([it.open, isVisible(it), isOnTop(control(it))]).to.eql([true, true, true]);
  });

  it('leaves a popover that is being typed in at the edge of the box', async () => {
    const page = await inPage(scroller(popover('', '<input id="field">')));
    await click(page.a);
    await click(page.field);
    await type('a');
    page.scroller.scrollTop = 800;
    await frames(4);
    await type('b');
    expect([page.field.value, focused(), isOnTop(page.field)]).to.eql(['ab', 'field', true]);
    expect(box(surface(page.it)).top).to.be.closeTo(box(page.scroller).top + 8, 1);
  });

  it('hides a popover that may not close, until it is back', async () => {
    const { it, scroller: area } = await inPage(scroller(popover('', 'Text')));
    const cancels = record(it, 'cancel', (event) => event.preventDefault());
    await show(it);
    area.scrollTop = 80;
    await until(() => !isVisible(it));
    area.scrollTop = 0;
    await until(() => isVisible(it));
    expect([it.open, cancels.length]).to.eql([true, 1]);
  });

  it('does not count a box that the anchor is positioned out of', async () => {
    const { it, a, scroller: area } = await inPage(scroller(popover('', 'Text')));
    for (const position of ['fixed', 'absolute']) {
      a.style.cssText = `position: ${position}; top: 20px`;
      await show(it);
      area.scrollTop += 100;
      await frames(3);
      expect([it.open, isVisible(it)], position).to.eql([true, true]);
      it.close();
    }
  });

  for (const kind of ['select', 'menu', 'popover']) {
    it(`out of the page, ${kind === 'popover' ? 'hides' : 'closes'} a ${kind}`, async () => {
      const { it } = await inPage(KINDS[kind]);
      await show(it);
      scrollTo(0, 400);
      await until(() => !isVisible(it));
      expect([it.open, scrollY]).to.eql([kind === 'popover', 400]);
    });
  }
});

describe('the visual viewport', () => {
  const KEYS = ['offsetLeft', 'offsetTop', 'width', 'height'];
  /** No driver can raise a keyboard. */
  const setView = (...values) =>
    KEYS.forEach((key, index) =>
      Object.defineProperty(visualViewport, key, { value: values[index], configurable: true }),
    );
  afterEach(() => KEYS.forEach((key) => delete visualViewport[key]));

  function expectInView(element) {
    const { left, top, right, bottom } = box(element);
    const { offsetLeft: x, offsetTop: y, width, height } = visualViewport;
    const margins = [left - x, top - y, x + width - right, y + height - bottom];
    expect(Math.min(...margins), String(margins)).to.be.at.least(-1);
  }

  for (const [kind, markup] of Object.entries(KINDS)) {
    it(`holds a ${kind}, as it opens and as the view changes`, async () => {
      const { it } = await inPage(markup);
      setView(0, 0, 700, 280);
      await show(it);
      expectInView(surface(it));
      // Pinch zoom, and a keyboard that covers the anchor.
      for (const view of [
        [30, 150, 160, 200],
        [0, 0, 700, 150],
      ]) {
        setView(...view);
        await frames(3);
        expect([it.open, isVisible(it)]).to.eql([true, true]);
        expectInView(surface(it));
      }
    });
  }

  it('opens a calendar at the chosen day, however low it is', async () => {
    const { it } = await inPage(KINDS['date picker']);
    it.value = '2026-03-30';
    setView(0, 100, 700, 200);
    await show(it);
    expect(isOnTop(it.shadowRoot.activeElement)).to.equal(true);
  });

  it('keeps the active option in sight and the field uncovered, as it shrinks', async () => {
    const { it } = await inPage(KINDS.select);
    await show(it);
    await press('End');
    setView(0, 100, 700, 240);
    await frames(3);
    const [row, list] = [control(it).ariaActiveDescendantElement, surface(it)].map(box);
    expect(row.bottom).to.be.within(list.top, list.bottom);
    expect(isOnTop(control(it))).to.equal(true);
  });
});

describe('an anchor that wraps', () => {
  for (const dir of ['ltr', 'rtl']) {
    const wrapped = async (overlay) => {
      const page =
        await inPage(`<input id="before"><p dir="${dir}" style="width: 600px; font: 16px/24px monospace">
        <span style="display: inline-block; width: 540px"></span><a id="a" href="#" onclick="return false">first second</a></p>${overlay}`);
      const lines = [...page.a.getClientRects()].filter(({ width }) => width > 20);
      expect(lines).to.have.length(2);
      return { ...page, lines };
    };
    const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
    const pointsAt = (overlay, line) => {
      const [x, y] = middle(box(part(overlay, 'arrow')));
      return x > line.left && x < line.right && Math.abs(y - middle(line)[1]) < 22;
    };

    it(`has its tooltip at the line under the pointer (${dir})`, async () => {
      const { it, lines } = await wrapped(
        '<sash-tooltip id="it" for="a" delay="0">Tip</sash-tooltip>',
      );
      for (const line of lines.toReversed()) {
        await hover(middle(line));
        await until(() => it.open && pointsAt(it, line));
      }
    });

    it(`has it at the line that is nearest its side, for the keyboard (${dir})`, async () => {
      const { it, lines, before } = await wrapped(
        '<sash-tooltip id="it" for="a">Tip</sash-tooltip>',
      );
      before.focus();
      await press('Tab');
      await until(() => it.open && pointsAt(it, lines[0]));
      it.placement = 'bottom';
      await until(() => pointsAt(it, lines[1]));
    });

    it(`keeps its popover at the line that was clicked (${dir})`, async () => {
      const { it, lines } = await wrapped(
        '<sash-popover id="it" for="a" arrow>Text</sash-popover>',
      );
      await click(middle(lines[0]));
      await hover(middle(lines[1]));
      await settle();
      expect(pointsAt(it, lines[0])).to.equal(true);
    });
  }
});
