import {
  box,
  expect,
  focused,
  mount,
  part,
  queuedTasks,
  record,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, doubleClick, nowhere, press } from '../support/user.js';

const NativeWatcher = globalThis.CloseWatcher;
const withWatchers = NativeWatcher ? describe : describe.skip;
const withPickers = CSS.supports('appearance', 'base-select') ? it : it.skip;
const isOpen = (popover) => popover.matches(':popover-open');
const veto = (layer) => record(layer, 'cancel', (event) => event.preventDefault());

/** A close request that the page hears no key of, as Android's Back is. */
async function back() {
  const hide = (event) => event.stopImmediatePropagation();
  for (const type of ['keydown', 'keyup']) addEventListener(type, hide, true);
  await press('Escape');
  for (const type of ['keydown', 'keyup']) removeEventListener(type, hide, true);
  await settle();
}

const watchers = [];
function appWatcher() {
  watchers.push(new NativeWatcher());
  return record(watchers.at(-1), 'close');
}
afterEach(() => watchers.splice(0).forEach((watcher) => watcher.destroy()));

/** A request lowers the number of groups that the browser allows, down to one. */
async function useUpGroups() {
  for (let count = 0; NativeWatcher && count < 12; count++) {
    appWatcher();
    await press('Escape');
  }
}

async function opened(tag, content = '') {
  const page = await mount(`<button id="opener">Open</button>
    <sash-${tag} id="it" for="opener" label="Layer"><button id="inner">Inner</button>${content}</sash-${tag}>`);
  if (!['popover', 'menu'].includes(tag)) page.opener.onclick = () => page.it.show();
  await click(page.opener);
  return page;
}

for (const tag of ['dialog', 'drawer', 'window', 'popover', 'menu']) {
  describe(`Escape over a sash-${tag}`, () => {
    withPickers('goes to the picker of a select first', async () => {
      const { it, select } = await opened(
        tag,
        `<style>select, ::picker(select) { appearance: base-select }</style>
        <select id="select"><option>A</option><option>B</option></select>`,
      );
      await click(select);
      await press('Escape');
      expect([select.matches(':open'), it.open]).to.eql([false, true]);
      await press('Escape');
      expect(it.open).to.equal(false);
    });

    it('goes to a popover in a shadow root first', async () => {
      const { it, host } = await opened(tag, '<div id="host"></div>');
      const { pop } = shadow(host, '<div id="pop" popover>Text</div>');
      pop.showPopover();
      await press('Escape');
      await until(() => !isOpen(pop));
      await settle();
      expect(it.open).to.equal(true);
      await press('Escape');
      expect(it.open).to.equal(false);
    });

    it('closes it from any native field', async () => {
      const { it, fields, opener } = await opened(
        tag,
        `<div id="fields"><input value="a"><input type="search"><input type="date"><textarea></textarea>
        <select><option>A</option></select><p contenteditable>Text</p></div>`,
      );
      for (const field of fields.children) {
        it.show({ source: opener });
        field.focus();
        await press('Escape');
        expect(it.open, field.outerHTML).to.equal(false);
      }
    });

    withWatchers("and an application's CloseWatcher", () => {
      it('goes to a later one first', async () => {
        const { it, inner } = await opened(tag);
        await click(inner);
        const log = appWatcher();
        await press('Escape');
        expect([log, it.open]).to.eql([['close'], true]);
        await press('Escape');
        expect(it.open).to.equal(false);
      });

      it('goes to an earlier one last', async () => {
        const log = appWatcher();
        const { it } = await opened(tag);
        await press('Escape');
        expect([log, it.open]).to.eql([[], false]);
        await press('Escape');
        expect(log).to.eql(['close']);
      });
    });
  });
}

for (const [name, request] of Object.entries({ Escape: () => press('Escape'), Back: back })) {
  (name === 'Back' ? withWatchers : describe)(`${name}, on layers that a script opened`, () => {
    beforeEach(useUpGroups);

    it('closes one at a time, and no native dialog behind them', async () => {
      const { native, a, b, c } = await mount(`<dialog id="native"><sash-dialog id="a">
        <button id="x">X</button><sash-popover id="b" for="x">
          <sash-select id="c" label="C"><sash-option>One</sash-option></sash-select>
        </sash-popover></sash-dialog></dialog>`);
      native.showModal();
      for (const layer of [a, b, c]) layer.show();
      for (const left of [3, 2, 1, 0]) {
        await request();
        await settle();
        expect([native, a, b, c].map(({ open }) => open)).to.eql([0, 1, 2, 3].map((i) => i < left));
      }
      expect(native.hasAttribute('closedby')).to.equal(false);
    });

    for (const tag of ['dialog', 'popover', 'window']) {
      it(`never overrules the veto of a ${tag}`, async () => {
        const { it, field } = await mount(`<button id="a">A</button>
          <sash-${tag} id="it" for="a" open><input><input id="field"></sash-${tag}>`);
        await settle();
        field.focus();
        const [vetoes, blurs] = [veto(it), record(field, 'blur')];
        for (let count = 0; count < 4; count++) await request();
        await settle();
        expect([vetoes.length, it.open, blurs, focused()]).to.eql([4, true, [], 'field']);
      });
    }

    it('goes next to the native dialog that a veto has opened', async () => {
      const { it, confirm } =
        await mount(`<button id="a">A</button><dialog id="confirm">Sure?</dialog>
        <sash-popover id="it" for="a" open>Text</sash-popover>`);
      veto(it);
      it.addEventListener('cancel', () => confirm.showModal(), { once: true });
      await request();
      expect(confirm.open).to.equal(true);
      await request();
      await until(() => !confirm.open);
      expect(it.open).to.equal(true);
    });
  });
}

for (const tag of ['dialog', 'window']) {
  for (const [kind, markup, open, close] of [
    ['popover', '<div id="native" popover>Text</div>', 'showPopover', 'hidePopover'],
    ['dialog', '<dialog id="native">Text</dialog>', 'showModal', 'close'],
  ]) {
    it(`Escape goes to a native ${kind} that was behind a ${tag}, and has opened again`, async () => {
      const { it, native, again } = await mount(
        `${markup}<sash-${tag} id="it"><button id="again">Again</button></sash-${tag}>`,
      );
      native[open]();
      it.show();
      native[close]();
      again.onclick = () => native[open]();
      await click(again);
      await press('Escape');
      await settle();
      expect([it.open, native.checkVisibility()]).to.eql([true, false]);
    });
  }
}

it('Escape closes nothing more when a listener has closed the top layer', async () => {
  const { it, pop } = await opened('dialog', '<sash-popover id="pop" for="inner">P</sash-popover>');
  pop.show();
  it.addEventListener('keydown', () => pop.close());
  await press('Escape');
  await settle();
  expect([it.open, pop.open]).to.eql([true, false]);
});

withWatchers('Back', () => {
  const OPTION = '<sash-option>One</sash-option>';
  const LAYERS = {
    menu: '<sash-menu id="it" for="a"><sash-menu-item>One</sash-menu-item></sash-menu>',
    popover: '<sash-popover id="it" for="a">Text</sash-popover>',
    select: `<sash-select id="it" label="L">${OPTION}</sash-select>`,
    combobox: `<sash-combobox id="it" label="L">${OPTION}</sash-combobox>`,
    'date picker': '<sash-date-picker id="it" label="L"></sash-date-picker>',
  };
  for (const [name, markup] of Object.entries(LAYERS)) {
    it(`closes a ${name}, which leaves no watcher behind`, async () => {
      const page = appWatcher();
      const { it, a } = await mount(`<button id="a">A</button>${markup}`);
      await press('Shift', 'a');
      (it.label ? it : a).focus();
      it.show();
      await settle();
      await back();
      expect([it.open, page]).to.eql([false, []]);
      it.show();
      it.remove();
      await back();
      expect(page).to.eql(['close']);
    });
  }

  it('passes by a tooltip, a toast and a popover that it could not close', async () => {
    const page = appWatcher();
    const { pop, tip, toast } = await mount(`<button id="a">A</button>
      <sash-popover id="pop" for="a">P</sash-popover><sash-tooltip id="tip" for="a">T</sash-tooltip>
      <sash-toast id="toast" duration="0">Saved</sash-toast>`);
    await press('a');
    for (const layer of [pop, tip, toast]) layer.show();
    pop.closedBy = 'none';
    await queuedTasks();
    await back();
    expect([page, pop.open, toast.open]).to.eql([['close'], true, true]);
  });
});

describe('a double click on the opener', () => {
  async function opener(tag) {
    const page =
      await mount(`<button id="button" style="position: fixed; top: 0; left: 0">Open</button>
      <sash-${tag} id="it" label="Title" closedby="any"><input id="field"></sash-${tag}>`);
    page.button.onclick = () => page.it.show();
    return page;
  }

  for (const tag of ['dialog', 'drawer']) {
    it(`leaves a ${tag} open with its focus, until a later click on the backdrop`, async () => {
      const { it, button } = await opener(tag);
      await doubleClick(button);
      await settle();
      expect([it.open, focused()]).to.eql([true, 'field']);
      await click([4, innerHeight - 4]);
      expect(it.open).to.equal(false);
    });
  }

  it('presses no button that has come under the pointer', async () => {
    const { it, button } = await opener('dialog');
    it.style.setProperty('--sash-duration', '0s');
    it.show();
    await settle();
    const { x, y } = box(part(it, 'close-button'));
    it.close();
    Object.assign(button.style, { left: `${x}px`, top: `${y}px`, width: '24px', height: '24px' });
    await click(nowhere());
    await doubleClick(button);
    expect(surface(it).open).to.equal(true);
  });
});
