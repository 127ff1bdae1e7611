import {
  box,
  control,
  expect,
  focused,
  frames,
  isOnTop,
  isShown,
  mount,
  part,
  record,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press } from '../support/user.js';

/** Longer than any test, so a tooltip with it can only show through the shared timing. */
const NEVER = 600_000;

const page = (attributes = 'delay="0"') =>
  mount(`<div style="margin: 100px"><input id="start"><button id="a" aria-describedby="note">A</button> <button id="b">B</button></div>
    <p id="note">Note</p><sash-tooltip id="it" for="a" ${attributes}>First</sash-tooltip><sash-tooltip id="second" for="b" delay="${NEVER}">Second</sash-tooltip>`);

/** Moves the page's clock on, past the time in which the next tooltip would show at once. */
const now = performance.now.bind(performance);
let skipped = 0;
performance.now = () => now() + skipped;
const coolDown = () => (skipped += 10_000);
beforeEach(coolDown);

describe('sash-tooltip', () => {
  it('describes its trigger before any hover, beside what already does', async () => {
    const { it, a } = await page();
    expect(a.ariaDescribedByElements.map((each) => each.textContent)).to.eql(['Note', 'First']);
    it.remove();
    expect(a.getAttribute('aria-describedby')).to.equal('note');
  });

  it('describes the native button inside a Sash button', async () => {
    const { a, it } = await mount(
      '<sash-button id="a">A</sash-button><sash-tooltip id="it" for="a">Tip</sash-tooltip>',
    );
    expect(control(a).ariaDescribedByElements[0] === it).to.equal(true);
  });

  it('closes when the pointer leaves it, after a script has opened it', async () => {
    await hover(nowhere());
    const { it } = await page();
    it.show();
    await hover(part(it, 'bubble'));
    expect(it.open).to.equal(true);
    await hover(nowhere());
    await until(() => !it.open);
  });

  it('waits for a trigger that comes later, or is replaced', async () => {
    const { it, root } = await mount(
      '<sash-tooltip id="it" for="late" delay="0">Tip</sash-tooltip><div></div>',
    );
    for (let round = 0; round < 2; round++) {
      root.lastChild.innerHTML = '<button id="late" style="margin: 100px">A</button>';
      const late = root.querySelector('#late');
      await hover(nowhere());
      await until(() => !it.open && late.getAttribute('aria-describedby') === 'it');
      await hover(late);
      expect(it.open).to.equal(true);
    }
  });

  it('waits for its delay, unless another one has just shown', async () => {
    const { it, second, a, b } = await page('delay="50"');
    await hover(b);
    await frames(5);
    expect(second.open).to.equal(false);
    await hover(a);
    await until(() => it.open);
    await hover(b);
    expect([it.open, second.open]).to.eql([false, true]);
    await hover(nowhere());
    await until(() => !second.open);
    coolDown();
    await hover(b);
    expect(second.open).to.equal(false);
  });

  it('lets the pointer rest on it', async () => {
    const { it, a } = await page();
    await hover(a);
    await hover(part(it, 'bubble'));
    await frames(20);
    expect([it.open, surface(it).role]).to.eql([true, 'tooltip']);
    await hover(nowhere());
    await until(() => !it.open);
  });

  it('shows at once on keyboard focus, and hides on blur or Escape', async () => {
    const { it, second, start } = await page(`delay="${NEVER}"`);
    start.focus();
    await press('Tab');
    expect(it.open).to.equal(true);
    await press('Tab');
    expect([it.open, second.open]).to.eql([false, true]);
    await press('Escape');
    expect([second.open, focused()]).to.eql([false, 'b']);
  });

  it('hides on a press, which still goes to the trigger and dismisses the layer below', async () => {
    const { it, a, root } = await page();
    root.insertAdjacentHTML('beforeend', '<sash-popover for="note" open>P</sash-popover>');
    const clicks = record(a, 'click');
    await hover(a);
    await click(a);
    await settle();
    expect([it.open, clicks.length, root.lastChild.open]).to.eql([false, 1, false]);
  });

  it('does not show for focus that came from a click', async () => {
    const { it, field } = await mount(
      `<input id="field"><sash-tooltip id="it" for="field" delay="${NEVER}">Tip</sash-tooltip>`,
    );
    await click(field);
    expect([focused(), it.open]).to.eql(['field', false]);
  });

  it('does not show for a finger', async () => {
    // Only Chromium's driver has a touch screen; test/extended/touch.chromium.test.js taps with it.
    const { it, a } = await page();
    a.dispatchEvent(new PointerEvent('pointerenter', { pointerType: 'touch' }));
    expect(it.open).to.equal(false);
  });

  it('does not show when a dialog hands focus back', async () => {
    const { it, start, root } = await page();
    root.insertAdjacentHTML('beforeend', '<sash-dialog>Text</sash-dialog>');
    start.focus();
    await press('Tab');
    root.lastChild.show();
    await until(() => !it.open);
    await press('Escape');
    expect([focused(), it.open]).to.eql(['a', false]);
  });

  it('does not show over a modal that opened during its delay', async () => {
    const { it, a, root } = await page('delay="100"');
    root.insertAdjacentHTML('beforeend', '<sash-dialog>Text</sash-dialog>');
    const timerHasRun = new Promise((resolve) => {
      a.addEventListener('pointerenter', () => {
        root.lastChild.show();
        setTimeout(resolve, it.delay);
      });
    });
    await hover(a);
    await timerHasRun;
    expect(it.open).to.equal(false);
  });

  it('does not show when it is empty', async () => {
    const { it, a } = await page();
    it.textContent = ' ';
    await hover(a);
    expect(it.open).to.equal(false);
  });
});

describe('data-tooltip', () => {
  const shown = () =>
    [...document.querySelectorAll('sash-tooltip[open]')].map((each) => each.textContent);
  const tooltip = () => document.querySelector('sash-tooltip[open]');

  it('describes elements before any hover, as they come and change', async () => {
    const { a, own } = await mount(
      '<button id="a" data-tooltip="One">A</button><button id="own" data-tooltip="Two" aria-description="Mine">B</button>',
    );
    expect([a.ariaDescription, own.ariaDescription]).to.eql(['One', 'Mine']);
    a.dataset.tooltip = 'Changed';
    await until(() => a.ariaDescription === 'Changed');
    delete a.dataset.tooltip;
    await until(() => a.ariaDescription === null);
  });

  it('shows text as text, where it is asked to, and follows changes', async () => {
    const { a } = await mount(
      '<button id="a" style="margin: 100px" data-tooltip="<b>One</b>" data-tooltip-placement="right"><i>A</i></button>',
    );
    await hover(a);
    await until(tooltip);
    await settle();
    expect([shown(), tooltip().childElementCount]).to.eql([['<b>One</b>'], 0]);
    expect(box(surface(tooltip())).left).to.be.closeTo(box(a).right + 8, 1);
    a.dataset.tooltip = 'Copied';
    await until(() => shown()[0] === 'Copied');
    a.remove();
    await until(() => !tooltip());
  });

  it('moves from one element to the next, inside a shadow root too', async () => {
    const { start, host } = await mount(
      '<input id="start"><div id="host" style="margin: 100px"></div>',
    );
    const { a } = shadow(
      host,
      '<button id="a" data-tooltip="One">A</button> <sash-button id="b" data-tooltip="Two">B</sash-button>',
    );
    start.focus();
    await press('Tab');
    expect(shown()).to.eql(['One']);
    await press('Tab');
    expect(shown()).to.eql(['Two']);
    await hover(a);
    await until(() => shown()[0] === 'One');
  });

  it('works above a modal', async () => {
    const { dialog } = await mount(
      '<sash-dialog id="dialog" open><input><button data-tooltip="One">A</button></sash-dialog>',
    );
    await press('Tab');
    await settle();
    expect([isShown(tooltip()), isOnTop(surface(tooltip()))]).to.eql([true, true]);
    await press('Escape');
    expect([shown(), dialog.open]).to.eql([[], true]);
  });
});
