/** Where toasts go: their corners, a screen that is full, and an element in full screen. */
import { asToast, dialogs, toast } from '../../src/index.ts';
import { frameOf } from '../support/dialogs.js';
import {
  box,
  expect,
  focused,
  frames,
  isOnTop,
  mount,
  part,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press } from '../support/user.js';

const stays = (message, options) => toast(message, { duration: 0, ...options });
const isAnnounced = (element) => !part(element, 'message').querySelector('[aria-hidden]');
const isVisible = (element) => surface(element).checkVisibility({ visibilityProperty: true });
const LONG = 'Many words. '.repeat(900);

/** The edges of the screen that it is close to. */
function cornerOf(element) {
  const { left, right, top, bottom } = box(surface(element));
  const { width, height } = visualViewport;
  const distances = { top, bottom: height - bottom, left, right: width - right };
  return Object.keys(distances)
    .filter((edge) => Math.abs(distances[edge] - 16) < 2)
    .join(' ');
}

describe('the placement of toasts', () => {
  afterEach(() => document.body.style.removeProperty('--sash-toast-placement'));

  const CORNERS = {
    '': ['bottom', 'bottom'],
    top: ['top', 'top'],
    'top-start': ['top left', 'top right'],
    'top-end': ['top right', 'top left'],
    'bottom-start': ['bottom left', 'bottom right'],
    'bottom-end': ['bottom right', 'bottom left'],
  };
  for (const [placement, corners] of Object.entries(CORNERS)) {
    it(`"${placement}" follows the direction of the text`, async () => {
      const { ltr, rtl } = await mount(
        ['ltr', 'rtl']
          .map(
            (dir) => `<sash-toast id="${dir}" dir="${dir}" placement="${placement}">A</sash-toast>`,
          )
          .join(''),
      );
      for (const [index, element] of [ltr, rtl].entries()) {
        element.show();
        await settle();
        expect(cornerOf(element)).to.equal(corners[index]);
        element.close();
      }
    });
  }

  it('has a default for all, which one toast or dialog can overrule', async () => {
    document.body.style.setProperty('--sash-toast-placement', 'top-end');
    const element = stays('A');
    const ref = dialogs.open(document.createElement('p'), {
      host: asToast({ placement: 'bottom-start' }),
    });
    await settle();
    expect([element, frameOf(ref)].map(cornerOf)).to.eql(['top right', 'bottom left']);
    element.placement = 'top';
    await settle();
    expect(cornerOf(element)).to.equal('top');
  });

  it('makes one pile of corners that overlap, also on a page that is scrolled', async () => {
    await mount('<style>sash-toast { --sash-toast-width: 70vw }</style><p style="height: 300vh">');
    scrollTo(0, 900);
    const [a, b] = ['top-start', 'top-end'].map((placement) => stays('A', { placement }));
    await settle();
    expect(box(surface(a)).top - box(surface(b)).bottom).to.be.closeTo(8, 1);
    expect([a, b].map(isVisible)).to.eql([true, true]);
  });
});

describe('toasts on a screen that is full', () => {
  it('wait unseen, unannounced and untimed until there is room', async () => {
    const [long, next] = [stays(LONG), toast('Next', { duration: 20 })];
    const ref = dialogs.open(document.createElement('p'), { host: asToast(), timeout: 20 });
    await until(() => isAnnounced(long));
    await settle();
    expect([
      cornerOf(long),
      isVisible(next),
      isAnnounced(next),
      next.open,
      ref.signal.aborted,
    ]).to.eql(['top bottom', false, false, true, false]);
    await press('F8', 'Escape');
    await until(() => !next.open && ref.signal.aborted);
    expect(long.open).to.equal(false);
  });

  it('keep their buttons in reach while a long message scrolls', async () => {
    const element = stays(LONG, { action: { label: 'A long label '.repeat(6) } });
    await settle();
    surface(element).scrollTop = 400;
    expect(box(part(element, 'message')).width).to.be.above(100);
    await click(part(element, 'close-button'));
    expect(element.open).to.equal(false);
  });

  it('make way for one that grows, unless they have focus', async () => {
    const [a, b] = [stays('A', { id: 'a' }), stays('B')];
    stays(LONG, { id: 'a' });
    await until(() => !isVisible(b));
    stays('A', { id: 'a' });
    await until(() => isVisible(b));
    await press('F8');
    stays(LONG, { id: 'a' });
    await until(() => !isVisible(a));
    expect(isVisible(b)).to.equal(true);
  });
});

describe('toasts over an element in full screen', () => {
  afterEach(async () => {
    if (document.fullscreenElement) await leave();
  });

  const change = () =>
    new Promise((resolve) =>
      document.addEventListener('fullscreenchange', resolve, { once: true }),
    );

  /** Skips the test in a browser that its driver cannot take to full screen. */
  async function enter(test, element) {
    const button = element.ownerDocument.querySelector('[data-enter]');
    let request;
    button.onclick = () => (request = element.requestFullscreen?.());
    const changed = change();
    await click(button);
    if (
      !(await request?.then(
        () => true,
        () => false,
      ))
    )
      test.skip();
    await changed;
    await frames(3);
  }

  async function leave() {
    await Promise.all([change(), document.exitFullscreen()]);
    await frames(3);
  }

  const ENTER = '<button data-enter id="enter">Enter</button>';
  const STAGES = {
    'a box': ['<div id="stage">Text</div>'],
    'a box in a shadow root': [
      '<div id="stage"></div>',
      (host) => shadow(host, '<p id="inner">').inner,
    ],
    'an element with no slot': ['<div id="stage"></div>', (host) => shadow(host, 'Text') && host],
    'a canvas': ['<canvas id="stage"></canvas>'],
    'a video': ['<video id="stage"></video>'],
  };
  for (const [name, [markup, pick = (stage) => stage]] of Object.entries(STAGES)) {
    it(`can be clicked over ${name}, whichever came first, and come back`, async function () {
      const { stage } = await mount(ENTER + markup);
      const calls = [];
      const show = (text) =>
        stays(text, { action: { label: 'Undo', onClick: () => calls.push(text) } });
      const [kept, before] = [show('kept'), show('before')];
      await enter(this, pick(stage));
      const after = show('after');
      for (const each of [before, after]) await click(part(each, 'action-button'));
      await hover(nowhere());
      expect([calls, !!document.fullscreenElement, document.querySelector('dialog')]).to.eql([
        ['before', 'after'],
        true,
        null,
      ]);
      await leave();
      await settle();
      expect([kept.parentNode === document.body, isOnTop(surface(kept))]).to.eql([true, true]);
    });
  }

  it('stay out of the text of an editor, and can be clicked over it', async function () {
    const { stage } = await mount(`${ENTER}<div id="stage" contenteditable>Text</div>`);
    await enter(this, stage);
    const element = stays('Saved');
    await settle();
    expect(stage.innerHTML).to.equal('Text');
    await click(part(element, 'close-button'));
    expect(element.open).to.equal(false);
  });

  it('are announced over a canvas, and reached with F8', async function () {
    const { stage } = await mount(`${ENTER}<canvas id="stage" tabindex="0"></canvas>`);
    const spoken = [];
    stage.ariaNotify = (text) => spoken.push(text);
    await enter(this, stage);
    stage.focus();
    const element = stays('Saved');
    await until(() => isAnnounced(element));
    expect(spoken).to.eql(isOnTop(surface(element)) ? [] : ['Saved']);
    await press('F8');
    await settle();
    expect(focused()).to.equal(':close-button');
    await press('Enter');
    await settle();
    expect([element.isConnected, focused()]).to.eql([false, 'stage']);
  });

  it('follow a modal in and out', async function () {
    const { stage, dialog, it } = await mount(
      `${ENTER}<div id="stage"></div><sash-dialog id="dialog">A</sash-dialog><sash-toast id="it" duration="0" open>B</sash-toast>`,
    );
    await enter(this, stage);
    for (const act of ['show', 'close']) {
      dialog[act]();
      await settle();
      expect(isOnTop(surface(it))).to.equal(true);
    }
  });

  it('stay usable when a part of a modal goes to full screen', async function () {
    const { stage } = await mount(
      `<sash-dialog open>${ENTER}<video id="stage"></video></sash-dialog>`,
    );
    const element = stays('Saved');
    await enter(this, stage);
    await click(part(element, 'close-button'));
    expect(element.open).to.equal(false);
  });

  it('outlive the removal of the element', async function () {
    const { stage, it } = await mount(
      `${ENTER}<div id="stage"></div><sash-toast id="it" duration="0" open>A</sash-toast>`,
    );
    await enter(this, stage);
    const ref = dialogs.open(document.createElement('p'), { host: asToast() });
    const element = stays('B');
    await settle();
    const changed = change();
    stage.remove();
    await changed;
    await frames(3);
    await settle();
    expect([it, element, frameOf(ref)].map((each) => isOnTop(surface(each)))).to.eql([
      true,
      true,
      true,
    ]);
  });
});
