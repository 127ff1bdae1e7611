import { toast } from '../../src/index.ts';
import {
  box,
  expect,
  focused,
  isOnTop,
  isScrollLocked,
  mount,
  part,
  record,
  settle,
  surface,
  until,
} from '../support/page.js';
import { click, doubleClick, drag, press, type } from '../support/user.js';

const rect = (win) =>
  ['x', 'y', 'width', 'height'].map((key) => Math.round(box(surface(win))[key]));
const screen = () => [document.documentElement.clientWidth, document.documentElement.clientHeight];

async function placed(attributes = 'x="200" y="150" width="300" height="200"') {
  const page = await mount(`
    <button id="page">Page</button>
    <sash-window id="win" label="Notes" open ${attributes}><input id="field" aria-label="Text"></sash-window>`);
  await settle();
  return page;
}

describe('sash-window', () => {
  it('opens in the middle with focus inside, and leaves the page usable', async () => {
    const { win, page } = await placed('');
    const [x, y, width, height] = rect(win);
    expect(x + width / 2).to.be.closeTo(screen()[0] / 2, 1.5);
    expect(y + height / 2).to.be.closeTo(screen()[1] / 2, 1.5);
    expect([focused(), isScrollLocked(), win.hasAttribute('x')]).to.eql(['field', false, false]);
    const clicks = record(page, 'click');
    await click(page);
    expect([clicks, win.open]).to.eql([['click'], true]);
  });

  it('closes as a dialog does, and gives focus back', async () => {
    const { win, opener, save } = await mount(`
      <button id="opener" commandfor="win" command="show-modal">Open</button>
      <sash-window id="win" label="Notes"><form method="dialog"><button id="save" value="yes">Save</button></form></sash-window>`);
    const events = record(win, 'cancel close');
    for (const close of [
      () => press('Escape'),
      () => click(part(win, 'close-button')),
      () => click(save),
    ]) {
      await click(opener);
      await close();
      await settle();
      expect([win.open, focused()]).to.eql([false, 'opener']);
    }
    expect([events.join(), win.returnValue]).to.eql(['cancel,close,cancel,close,close', 'yes']);
  });

  it('leaves Escape to a text field of the page', async () => {
    const { win, root } = await placed();
    root.appendChild(document.createElement('input')).focus();
    await press('Escape');
    expect(win.open).to.equal(true);
  });

  it('lets a control in its title be used', async () => {
    const { win } = await placed();
    win.insertAdjacentHTML('beforeend', '<sash-checkbox slot="label">Pin</sash-checkbox>');
    await click(win.lastElementChild);
    expect(win.lastElementChild.checked).to.equal(true);
  });

  describe('moving', () => {
    it('follows its title bar, and reflects where it is', async () => {
      const { win } = await placed();
      const events = record(win, 'move resize');
      await drag([260, 170], [310, 140]);
      expect([rect(win), win.getAttribute('x'), win.y, events]).to.eql([
        [250, 120, 300, 200],
        '250',
        120,
        ['move'],
      ]);
    });

    it('does not follow its body or its buttons', async () => {
      const { win } = await placed();
      await drag([260, 300], [310, 340]);
      await drag(part(win, 'maximize-button'), [100, 100]);
      expect(rect(win)).to.eql([200, 150, 300, 200]);
    });

    it('stays inside the viewport', async () => {
      const { win } = await placed();
      await drag([400, 170], [2, 2]);
      expect([rect(win), String(getSelection())]).to.eql([[0, 0, 300, 200], '']);
      const [width, height] = screen();
      await drag([20, 20], [width - 2, height - 2]);
      expect(rect(win)).to.eql([width - 300, height - 200, 300, 200]);
      Object.assign(win, { x: 5000, width: 5000 });
      await settle();
      expect(rect(win)).to.eql([0, height - 200, width, 200]);
      win.y = -50;
      await until(() => rect(win)[1] === 0);
    });

    it('makes room when its content grows', async () => {
      const { win, field } = await placed(`y="${screen()[1] - 140}"`);
      field.style.height = '300px';
      await until(
        () => rect(win)[3] > 300 && Math.abs(rect(win)[1] + rect(win)[3] - screen()[1]) <= 1,
      );
    });

    it('keeps up with the pointer under CSS zoom and a transform', async () => {
      const { win, root } = await placed('x="50" y="50" width="200" height="150"');
      root.style.cssText = 'zoom: 1.5; translate: 40px 40px; overflow: hidden';
      await settle();
      await drag([120, 100], [180, 130]);
      expect([win.x, win.y]).to.eql([90, 70]);
    });

    it('moves by the arrows on its title bar, and resizes with Shift', async () => {
      const { win } = await placed();
      await press('ArrowLeft', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab');
      expect(focused()).to.equal('win:header');
      await press('ArrowRight', 'ArrowRight', 'ArrowUp', 'Shift+ArrowLeft', 'Shift+ArrowDown');
      expect(rect(win)).to.eql([232, 134, 284, 216]);
    });
  });

  describe('resizing', () => {
    for (const [edge, expected] of Object.entries({
      n: [200, 170, 300, 180],
      e: [200, 150, 330, 200],
      s: [200, 150, 300, 220],
      w: [230, 150, 270, 200],
      ne: [200, 170, 330, 180],
      se: [200, 150, 330, 220],
      sw: [230, 150, 270, 220],
      nw: [230, 170, 270, 180],
    })) {
      it(`follows the ${edge} edge`, async () => {
        const { win } = await placed();
        const events = record(win, 'move resize');
        const x = edge.includes('w') ? 200 : edge.includes('e') ? 500 : 350;
        const y = edge.includes('n') ? 150 : edge.includes('s') ? 350 : 250;
        await drag([x, y], [x + 30, y + 20]);
        expect([rect(win), events]).to.eql([expected, ['resize']]);
      });
    }

    it('stops at its least size, and the far corner stays', async () => {
      const { win } = await placed();
      await drag([200, 150], [700, 500]);
      expect(rect(win)).to.eql([500 - 192, 350 - 128, 192, 128]);
    });

    it('maximises by its button or a double click, and is restored to where it was', async () => {
      const { win } = await placed();
      const events = record(win, 'move resize');
      await click(part(win, 'maximize-button'));
      await drag([100, 20], [200, 200]);
      expect([rect(win), win.hasAttribute('maximized')]).to.eql([[0, 0, ...screen()], true]);
      expect(part(win, 'maximize-button').ariaLabel).to.equal('Restore');
      await doubleClick([300, 20]);
      expect([rect(win), events]).to.eql([
        [200, 150, 300, 200],
        ['resize', 'resize'],
      ]);
    });
  });

  describe('several at once', () => {
    async function two() {
      const page = await mount(`
        <sash-window id="back" label="Back" x="50" y="50" width="300" height="300" open>
          <input id="first" aria-label="First" autofocus>
          <p style="height: 600px"></p>
          <button id="button">Press</button>
        </sash-window>
        <sash-window id="front" label="Front" x="200" y="200" width="300" height="200" open><input id="second" aria-label="Second"></sash-window>`);
      await settle();
      return page;
    }
    const inFront = () => document.elementFromPoint(300, 220).closest('sash-window').id;

    it('sets each new one off from the last', async () => {
      const { a, b } = await mount(
        '<sash-window id="a" open>A</sash-window><sash-window id="b" open>B</sash-window>',
      );
      await settle();
      expect(rect(b)[0] - rect(a)[0]).to.equal(28);
    });

    it('raises one on a press, which still counts, and keeps its scroll position', async () => {
      const { back, button, first } = await two();
      const body = part(back, 'body');
      body.scrollTop = 1000;
      const { scrollTop } = body;
      const events = [
        record(button, 'click'),
        record(first, 'focus'),
        record(back, 'toggle beforetoggle'),
      ];
      expect(inFront()).to.equal('front');
      await click(button);
      expect([inFront(), body.scrollTop, events]).to.eql(['back', scrollTop, [['click'], [], []]]);
      expect(surface(back).getAnimations()).to.eql([]);
    });

    it('raises one on focus, without a blur, and gives Escape to that one', async () => {
      const { back, front, first } = await two();
      const events = record(first, 'focus blur');
      first.focus();
      await type('Hi');
      expect([inFront(), first.value, events]).to.eql(['back', 'Hi', ['focus']]);
      await press('Escape');
      expect([back.open, front.open]).to.eql([false, true]);
    });

    it('raises one on a press in its frame', async () => {
      const { back } = await two();
      back.prepend(document.createElement('iframe'));
      await click([100, 150]);
      await until(() => inFront() === 'back');
      expect(document.activeElement.localName).to.equal('iframe');
    });

    it('drags one that was behind', async () => {
      const { back } = await two();
      await drag([100, 70], [130, 90]);
      expect([inFront(), back.x, back.y]).to.eql(['back', 80, 70]);
    });

    it("keeps toasts and the window's own popover above it", async () => {
      const { back, front, first } = await two();
      back.insertAdjacentHTML(
        'beforeend',
        '<sash-popover for="first" trigger="manual" closedby="none"><b>Note</b></sash-popover>',
      );
      const popover = back.lastElementChild;
      popover.show();
      const note = toast('Saved', { duration: 0 });
      first.focus();
      await click([480, 380]);
      front.maximized = back.maximized = true;
      first.focus();
      await settle();
      expect([inFront(), isOnTop(popover.firstChild), isOnTop(part(note, 'close-button'))]).to.eql([
        'back',
        true,
        true,
      ]);
    });
  });

  it('outlives the popover that opened it, but not one that it is declared in', async () => {
    const { popover, opener, outside, inside } = await mount(`
      <sash-popover id="popover" open><button id="opener">B</button><sash-window id="inside">In</sash-window></sash-popover>
      <sash-window id="outside">Out</sash-window>`);
    for (const win of [outside, inside]) win.show({ source: opener });
    popover.close();
    expect([outside.open, inside.open]).to.eql([true, false]);
  });
});
