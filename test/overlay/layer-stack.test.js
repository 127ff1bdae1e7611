import {
  box,
  expect,
  focused,
  frames,
  isOnTop,
  isScrollLocked,
  mount,
  record,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, drag, hover, nowhere, press, wheel } from '../support/user.js';

const TOWER = `
  <button id="start">Start</button>
  <sash-dialog id="lower" label="Lower" closedby="any"><button id="a">A</button></sash-dialog>
  <sash-dialog id="upper" label="Upper" closedby="any">
    <button id="b">B</button>
    <sash-popover id="list" for="b"><button id="c">C</button><sash-tooltip id="tip" for="c">Tip</sash-tooltip></sash-popover>
  </sash-dialog>`;

async function tower() {
  const page = await mount(TOWER);
  page.start.focus();
  const layers = [page.lower, page.upper, page.list, page.tip];
  for (const layer of layers) layer.show();
  await settle();
  return { ...page, open: () => layers.filter((each) => each.open).map((each) => each.id) };
}

describe('layers that know of each other', () => {
  const dismissals = { Escape: () => press('Escape'), 'an outside press': () => click(nowhere()) };
  for (const [name, dismiss] of Object.entries(dismissals)) {
    it(`give ${name} to the top one only`, async () => {
      const { open } = await tower();
      for (const left of [['lower', 'upper', 'list'], ['lower', 'upper'], ['lower'], []]) {
        await dismiss();
        expect(open()).to.eql(left);
      }
      expect(focused()).to.equal('start');
    });
  }

  it('close what is inside a layer with it', async () => {
    const { open, upper } = await tower();
    upper.close();
    expect([open(), focused()]).to.eql([['lower'], 'a']);
  });

  it('keep the upper dialog working when the lower one closes first', async () => {
    const { open, lower, upper, list, b } = await tower();
    list.close();
    lower.close();
    await settle();
    expect([open(), focused(), isScrollLocked(), isOnTop(b)]).to.eql([['upper'], 'b', true, true]);
    upper.close();
    expect(focused()).to.equal('start');
  });

  it('keep a modal open when the layer with its opener closes', async () => {
    const { start, menu, edit, it } =
      await mount(`<button id="start">A</button><sash-dialog id="it">Text</sash-dialog>
      <sash-popover id="menu" for="start"><button id="edit" commandfor="it" command="show-modal">B</button></sash-popover>`);
    await click(start);
    await click(edit);
    menu.close();
    expect(it.open).to.equal(true);
    await press('Escape');
    expect(focused()).to.equal('start');
  });

  it('leave Escape to a search field that has text to clear', async () => {
    const { it } = await mount('<sash-dialog id="it" open><input type="search"></sash-dialog>');
    await press('a', 'Escape');
    expect([it.open, it.firstChild.value]).to.eql([true, '']);
    await press('Escape');
    expect(it.open).to.equal(false);
  });

  it('tell which modal is in front when focus is lost', async () => {
    const { it, native, gone } = await mount(
      '<sash-dialog id="it" open>A</sash-dialog><dialog id="native"><button id="gone">B</button></dialog>',
    );
    await press('x');
    native.showModal();
    gone.remove();
    await press('Escape');
    expect([it.open, native.open]).to.eql([true, false]);
    it.close();
    native.showModal();
    it.show();
    await press('Escape');
    expect([it.open, native.open]).to.eql([false, true]);
  });

  it('leave Escape to content that uses it', async () => {
    const { it, field } = await mount('<sash-dialog id="it" open><input id="field"></sash-dialog>');
    field.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(it.open).to.equal(true);
  });

  for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
    it(`still get Escape after ${stop}()`, async () => {
      const { open, b, tip } = await tower();
      tip.close();
      b.addEventListener('keydown', (event) => event[stop]());
      await press('Escape');
      await settle();
      expect(open()).to.eql(['lower', 'upper']);
    });
  }

  it('leave Escape to a native dialog or popover that is in front', async () => {
    const { it, native, pop } =
      await mount(`<sash-dialog id="it" open><button>A</button><div id="pop" popover>P</div></sash-dialog>
      <dialog id="native"><button>B</button></dialog>`);
    await press('Shift');
    native.showModal();
    await press('Escape');
    await until(() => !native.open);
    pop.showPopover();
    await press('Escape');
    await until(() => !pop.matches(':popover-open'));
    expect(it.open).to.equal(true);
  });

  it('tell a late answer to Escape from a close request of its own', async () => {
    const { it, pop } = await mount(
      '<sash-dialog id="it" open><div id="pop" popover>P</div></sash-dialog>',
    );
    const closeRequest = () => surface(it).dispatchEvent(new Event('cancel', { cancelable: true }));
    pop.showPopover();
    // WebKit's order in a few real presses out of a hundred, which real keys cannot force.
    for (const type of ['keydown', 'keyup']) {
      it.dispatchEvent(new KeyboardEvent(type, { key: 'Escape', bubbles: true }));
    }
    closeRequest();
    expect(it.open).to.equal(true);
    await settle();
    closeRequest();
    expect(it.open).to.equal(false);
  });

  it('take Escape ahead of a native dialog that is behind', async () => {
    const { it, native } = await mount(
      '<dialog id="native"><button id="a">A</button><sash-popover id="it" for="a">P</sash-popover></dialog>',
    );
    native.showModal();
    it.show();
    await press('Escape');
    expect([it.open, native.open]).to.eql([false, true]);
  });
});

describe('scroll lock', () => {
  const LONG = `<div id="long" style="height: 4000px"></div><div id="fixed" style="position: fixed; right: 0; top: 50px">F</div>
    <sash-dialog id="a">A</sash-dialog><sash-dialog id="b">B</sash-dialog>`;

  it('is counted, and ends when an open dialog is removed', async () => {
    const { a, b } = await mount(LONG);
    a.show();
    b.show();
    b.close();
    expect(isScrollLocked()).to.equal(true);
    a.parentNode.remove();
    expect(isScrollLocked()).to.equal(false);
  });

  it('stops the wheel', async () => {
    const { a } = await mount(LONG);
    a.show();
    await settle();
    await wheel(nowhere(), 300);
    await frames(10);
    expect(scrollY).to.equal(0);
    a.close();
    await settle();
    await wheel(nowhere(), 300);
    await until(() => scrollY >= 200);
    // Smooth scrolling must be over before the next test.
    let last;
    await until(async () => ((last = scrollY), await frames(5), last === scrollY));
  });

  const PAGES = {
    'a plain page': '',
    'a page that always has a scrollbar': 'html { overflow-y: scroll }',
    'a page with gutters of its own': 'html { scrollbar-gutter: stable both-edges }',
    'a page whose body has the overflow': 'html, body { height: 100% } body { overflow-x: auto }',
  };
  for (const [name, css] of Object.entries(PAGES)) {
    it(`shifts nothing on ${name}`, async () => {
      const { a, long, fixed } = await mount(`<style>${css}</style>${LONG}`);
      scrollTo(0, 500);
      const layout = () => JSON.stringify([box(long), box(fixed), scrollY]);
      const before = layout();
      a.show();
      await settle();
      expect([layout(), isScrollLocked()]).to.eql([before, true]);
      a.close();
      await settle();
      expect(layout()).to.equal(before);
    });
  }
});

describe('dismissal by accident', () => {
  for (const tag of ['dialog', 'popover']) {
    it(`a press that began inside a ${tag} does not close it, and one that began outside does`, async () => {
      const { it, text } = await mount(
        `<button id="a">A</button><sash-${tag} id="it" for="a" closedby="any" open><p id="text">Some text</p></sash-${tag}>`,
      );
      await drag(text, nowhere());
      expect(it.open).to.equal(true);
      getSelection().empty();
      await drag(nowhere(), text);
      expect(it.open).to.equal(false);
    });
  }

  it('a press on the edge of a dialog is inside it', async () => {
    const { it } = await mount(
      '<style>#it::part(panel) { padding: 20px }</style><sash-dialog id="it" closedby="any" open>Text</sash-dialog>',
    );
    await settle();
    await click([box(surface(it)).x + 10, box(surface(it)).y + 30]);
    expect(it.open).to.equal(true);
  });

  it('the press that opens a layer does not close it', async () => {
    const { it, a } = await mount(
      '<button id="a">A</button><sash-dialog id="it" closedby="any">Text</sash-dialog>',
    );
    a.addEventListener('pointerdown', () => it.show());
    await click(a);
    expect(it.open).to.equal(true);
  });

  it('a veto holds however often Escape is pressed', async () => {
    const { it } = await mount('<sash-dialog id="it" open><input id="field"></sash-dialog>');
    const log = record(it, 'cancel close', (event) => (event.preventDefault(), event.type));
    await press('Escape', 'Escape', 'Escape', 'Escape');
    await settle();
    expect([log, surface(it).matches(':modal'), focused()]).to.eql([
      Array(4).fill('cancel'),
      true,
      'field',
    ]);
  });

  it('a veto holds even when the key never reaches the stack', async () => {
    const { it } = await mount('<sash-dialog id="it" open><input id="field"></sash-dialog>');
    const hide = (event) => event.stopPropagation();
    addEventListener('keydown', hide, true);
    it.addEventListener('cancel', (event) => event.preventDefault());
    await press('Escape', 'Escape', 'Escape');
    removeEventListener('keydown', hide, true);
    await settle();
    expect([it.open, surface(it).matches(':modal')]).to.eql([true, true]);
  });
});

describe('events of inner elements', () => {
  it('neither open nor close an outer one', async () => {
    const { outer, inner, file, details, native, pop } = await mount(`
      <sash-dialog id="outer" open>
        <input id="file" type="file"><details id="details"></details><dialog id="native"></dialog>
        <sash-popover id="pop" for="file" trigger="manual">P</sash-popover>
        <sash-dialog id="inner">Inner</sash-dialog>
      </sash-dialog>`);
    await settle();
    const log = record(outer, 'beforetoggle toggle close');
    file.dispatchEvent(new Event('cancel', { bubbles: true }));
    details.open = true;
    native.show();
    native.close();
    pop.show();
    pop.close();
    inner.show();
    inner.requestClose();
    await settle();
    expect([outer.open, isOnTop(file), log]).to.eql([true, true, []]);
  });

  it('do not toggle a popover that is inside its own trigger', async () => {
    const { it, inside } = await mount(
      '<div id="a">A<sash-popover id="it" for="a" open><button id="inside">B</button></sash-popover></div>',
    );
    await click(inside);
    expect(it.open).to.equal(true);
  });
});

describe('shadow DOM', () => {
  it('a press in a shadow root inside a layer is inside', async () => {
    const { it, host } = await mount(
      '<button id="a">A</button><sash-popover id="it" for="a"><div id="host"></div></sash-popover>',
    );
    const { deep } = shadow(host, '<button id="deep">Deep</button>');
    it.show();
    await click(deep);
    expect(it.open).to.equal(true);
  });

  it('an overlay works inside a closed shadow root', async () => {
    const root = (await mount('<div id="host"></div>')).host.attachShadow({ mode: 'closed' });
    root.innerHTML = '<sash-dialog closedby="any" open><input id="a"><input id="b"></sash-dialog>';
    await settle();
    expect(root.activeElement.id).to.equal('a');
    await click(root.getElementById('b'));
    expect(root.firstChild.open).to.equal(true);
    await click(nowhere());
    expect(root.firstChild.open).to.equal(false);
  });

  it('focus returns into a shadow root', async () => {
    const { it, host } = await mount(
      '<div id="host"></div><sash-dialog id="it"><input></sash-dialog>',
    );
    shadow(host, '<button>First</button><button id="deep">Deep</button>').deep.focus();
    it.show();
    await press('Escape');
    expect(focused()).to.equal('deep');
  });

  it('triggers, commands and slotted content work inside another element', async () => {
    const { host, slotted } = await mount('<div id="host"><button id="slotted">S</button></div>');
    const { opener, dialog, tip, a } = shadow(
      host,
      `<button id="opener" commandfor="dialog" command="show-modal">Open</button>
       <sash-dialog id="dialog" closedby="any"><slot></slot><button id="a">A</button><sash-tooltip id="tip" for="a" delay="0">T</sash-tooltip></sash-dialog>`,
    );
    await click(opener);
    expect(focused()).to.equal('slotted');
    await click(slotted);
    await hover(a);
    expect([dialog.open, tip.open]).to.eql([true, true]);
  });
});

describe('a modal makes the rest inert', () => {
  it('so a popover from outside moves in while it is shown, and then goes home', async () => {
    const { dialog, it, a, inside, root } =
      await mount(`<sash-dialog id="dialog" open><button id="a">A</button></sash-dialog>
      <sash-popover id="it" for="a"><button id="inside">B</button></sash-popover><hr>`);
    const clicks = record(inside, 'click');
    await click(a);
    await click(inside);
    expect([clicks.length, it.open, dialog.open]).to.eql([1, true, true]);
    await press('Escape');
    await settle();
    expect([it.parentNode === root, it.nextSibling.localName, focused()]).to.eql([true, 'hr', 'a']);
  });

  it('and such a popover outlives the modal being removed', async () => {
    const { dialog, it, a, root } = await mount(
      '<sash-dialog id="dialog" open><button id="a">A</button></sash-dialog><sash-popover id="it" for="a">B</sash-popover>',
    );
    await click(a);
    dialog.remove();
    await settle();
    expect([it.parentNode === root, it.open]).to.eql([true, false]);
    root.append(a);
    await click(a);
    expect(it.open).to.equal(true);
  });
});
