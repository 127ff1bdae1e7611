import { expect, focused, frames, mount, shadow } from '../support/page.js';
import { click, press } from '../support/user.js';

async function page() {
  const elements = await mount(`<button id="before">Before</button>
    <sash-focus-trap id="it"><sash-input id="a"></sash-input><span id="host"></span></sash-focus-trap>
    <input id="after"><sash-dialog id="dialog"><input id="inDialog"></sash-dialog>
    <sash-popover id="pop" for="a" trigger="manual"><input id="inPopover" autofocus></sash-popover>`);
  shadow(elements.host, '<button id="b">B</button>');
  elements.before.focus();
  return elements;
}

async function activate(trap, active = true) {
  trap.active = active;
  await frames();
}

describe('sash-focus-trap', () => {
  it('does nothing until it is active', async () => {
    await page();
    await press('Tab', 'Tab', 'Tab');
    expect(focused()).to.equal('after');
  });

  it('takes focus, wraps it, and gives it back', async () => {
    const { it } = await page();
    await activate(it);
    const stops = [focused()];
    for (const key of ['Tab', 'Tab', 'Shift+Tab']) {
      await press(key);
      stops.push(focused());
    }
    await activate(it, false);
    expect([...stops, focused()]).to.eql(['a', 'b', 'a', 'b', 'before']);
  });

  it('pulls focus back from a press outside', async () => {
    const { it, after } = await page();
    await activate(it);
    await press('Tab');
    await click(after);
    expect(focused()).to.equal('b');
  });

  it('wraps after a popover on its last control', async () => {
    const { it, b } = await mount(
      '<sash-focus-trap id="it"><input id="a"><button id="b">B</button></sash-focus-trap><sash-popover for="b"><button>C</button></sash-popover>',
    );
    await activate(it);
    await click(b);
    await press('Tab', 'Tab');
    expect(focused()).to.equal('a');
  });

  it('yields to layers that open above it', async () => {
    const { it, dialog, pop } = await page();
    await activate(it);
    for (const [layer, inside] of [
      [dialog, 'inDialog'],
      [pop, 'inPopover'],
    ]) {
      layer.show();
      expect(focused()).to.equal(inside);
      await press('Escape');
      expect(focused()).to.equal('a');
    }
  });

  it('lets go when it is removed, and holds again when it is back', async () => {
    const { it, before } = await page();
    await activate(it);
    it.remove();
    expect(focused()).to.equal('before');
    before.after(it);
    await frames();
    expect(focused()).to.equal('a');
  });

  it('leaves Escape to the dialog around it', async () => {
    const { dialog, it } = await mount(
      '<sash-dialog id="dialog" open><sash-focus-trap id="it"><input></sash-focus-trap></sash-dialog>',
    );
    await activate(it);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });
});
