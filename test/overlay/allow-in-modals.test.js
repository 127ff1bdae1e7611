import { allowInModals } from '../../src/index.ts';
import {
  box,
  expect,
  focused,
  isOnTop,
  mount,
  record,
  settle,
  shadow,
  until,
} from '../support/page.js';
import { click, press, type } from '../support/user.js';

const STYLE = `<style>
  .lookup { position: absolute; left: 10px; top: 420px; width: 200px; background: white }
  ::backdrop { background: rgb(1, 2, 3) }
</style><p style="height: 2000px"></p>`;
const DIALOG = '<sash-dialog id="modal" closedby="any"><input id="field"></sash-dialog>';

describe('allowInModals()', () => {
  let undos = [];
  afterEach(() => {
    for (const undo of undos) undo();
    undos = [];
    document.body.style.position = '';
    scrollTo(0, 0);
  });

  function createPopup() {
    const popup = document.createElement('div');
    popup.className = 'lookup';
    popup.innerHTML = '<button id="pick">Pick</button><input id="query" name="query">';
    undos.push(() => popup.remove());
    return popup;
  }

  async function page(markup = DIALOG) {
    const found = await mount(STYLE + markup);
    const stop = allowInModals('.lookup');
    undos.push(stop);
    return { ...found, stop, popup: document.body.appendChild(createPopup()) };
  }

  async function open(modal) {
    modal.showModal();
    await settle();
  }

  const bodyOutline = () => [...document.body.childNodes].map((node) => node.nodeName);

  for (const tag of ['sash-dialog', 'sash-drawer', 'dialog']) {
    it(`makes a popup usable above ${tag}, and puts it back as it was`, async () => {
      const { modal, popup } = await page(DIALOG.replaceAll('sash-dialog', tag));
      const state = () => [popup.outerHTML, bodyOutline(), Object.keys(document.body)];
      const before = [...state(), modal.innerHTML];
      const clicks = record(popup, 'click');
      await open(modal);
      expect(focused()).to.equal('field');
      await click(popup.lastChild);
      await type('a');
      expect([clicks, popup.lastChild.value, modal.open]).to.eql([['click'], 'a', true]);
      expect(getComputedStyle(popup.parentNode, '::backdrop').display).to.equal('none');
      await press('Escape');
      await until(() => popup.parentNode === document.body);
      expect([...state(), modal.innerHTML]).to.eql(before);
    });
  }

  for (const [name, css, bodyPosition = ''] of [
    ['in page coordinates', ''],
    ['from the far edges', 'inset: auto 10% -50px auto'],
    ['in a positioned body', '', 'relative'],
    ['as fixed', 'position: fixed; top: 30px'],
  ]) {
    it(`keeps the place and the font of a popup that is placed ${name}`, async () => {
      const { modal, popup } = await page(
        `<style>::part(panel) { translate: 5px 5px; overflow: clip }</style>${DIALOG}`,
      );
      document.body.style.position = bodyPosition;
      popup.style.cssText = css;
      scrollTo(0, 200);
      await until(() => scrollY === 200);
      const look = () => {
        const { font, color } = getComputedStyle(popup);
        return [box(popup).x, box(popup).y, box(popup).height, font, color];
      };
      const before = look();
      await open(modal);
      expect([...look(), isOnTop(popup)]).to.eql([...before, true]);
    });
  }

  it('keeps a popup that is a native popover on the screen, on the way in and out', async () => {
    const { modal, popup } = await page();
    popup.popover = 'manual';
    popup.style.margin = '0';
    popup.showPopover();
    await open(modal);
    expect(isOnTop(popup.firstChild)).to.equal(true);
    modal.close();
    await until(() => popup.parentNode === document.body);
    expect(popup.matches(':popover-open')).to.equal(true);
  });

  it('leaves the modal and its backdrop in reach', async () => {
    const { modal, field } = await page();
    await open(modal);
    expect(isOnTop(field)).to.equal(true);
    await click([innerWidth - 40, 6]);
    expect(modal.open).to.equal(false);
  });

  it('takes in a popup that comes later, in time for its library to focus it', async () => {
    const { modal } = await page();
    await open(modal);
    const late = document.body.appendChild(createPopup());
    late.lastChild.focus();
    expect(document.activeElement).to.equal(late.lastChild);
  });

  it('takes in a popup that gets its class later, and no other element', async () => {
    const { modal } = await page();
    await open(modal);
    const late = Object.assign(createPopup(), { className: '' });
    document.body.insertAdjacentElement('beforeend', late);
    await settle();
    expect(late.parentNode).to.equal(document.body);
    late.className = 'lookup';
    await until(() => isOnTop(late));
  });

  for (const [name, remove] of Object.entries({
    'remove()': (popup) => popup.remove(),
    'body.removeChild()': (popup) => document.body.removeChild(popup),
  })) {
    it(`lets the library ${name} it, and add it again`, async () => {
      const { modal, popup } = await page();
      const without = bodyOutline().slice(0, -1);
      await open(modal);
      await click(popup.lastChild);
      remove(popup);
      await until(() => focused() === 'field');
      expect([bodyOutline(), modal.children.length]).to.eql([without, 1]);
      document.body.append(popup);
      expect(isOnTop(popup)).to.equal(true);
      remove(popup);
      modal.close();
      await settle();
      expect([popup.isConnected, bodyOutline()]).to.eql([false, without]);
    });
  }

  for (const [name, hide] of Object.entries({
    hides: (popup) => (popup.style.display = 'none'),
    removes: (popup) => popup.remove(),
  })) {
    it(`keeps from the modal an Escape on which the library ${name} its popup`, async () => {
      const { modal, field, popup } = await page();
      field.addEventListener('keydown', () => hide(popup));
      await open(modal);
      await press('Escape');
      expect(modal.open).to.equal(true);
      await press('Escape');
      expect(modal.open).to.equal(false);
    });
  }

  it('follows the top modal, also into a shadow root', async () => {
    const { modal, native, host, popup } = await page(
      `${DIALOG}<dialog id="native"><button>A</button></dialog><div id="host"></div>`,
    );
    const modals = [modal, native, ...Object.values(shadow(host, DIALOG)).slice(0, 1)];
    for (const each of modals) {
      await open(each);
      expect([each.contains(popup), isOnTop(popup)]).to.eql([true, true]);
    }
    for (const index of [2, 1]) {
      modals[index].close();
      await until(() => modals[index - 1].contains(popup) && isOnTop(popup));
    }
  });

  it('outlives a modal that is emptied or removed', async () => {
    const { modal, popup } = await page();
    await open(modal);
    modal.replaceChildren();
    await until(() => modal.contains(popup) && isOnTop(popup));
    modal.remove();
    await until(() => popup.parentNode === document.body);
  });

  it('is no outside press for a popover in the modal', async () => {
    const { modal, popover, popup } = await page(`<sash-dialog id="modal">
      <button id="more">More</button>
      <sash-popover id="popover" for="more" trap><input></sash-popover></sash-dialog>`);
    await open(modal);
    popover.show();
    await settle();
    await click(popup.lastChild);
    expect([popover.open, focused()]).to.eql([true, 'query']);
  });

  it('stays out of a form around the modal', async () => {
    const { form, modal, popup } = await page(`<form id="form">${DIALOG}</form>`);
    const submits = record(form, 'submit', (event) => event.preventDefault());
    await open(modal);
    await click(popup.firstChild);
    expect([submits, [...new FormData(form)]]).to.eql([[], []]);
  });

  it('takes an element, and is undone call by call', async () => {
    const { modal, popup, stop } = await page();
    await open(modal);
    const stopSecond = allowInModals(popup);
    stop();
    stop();
    expect(isOnTop(popup)).to.equal(true);
    stopSecond();
    expect([popup.parentNode, modal.children.length]).to.eql([document.body, 1]);
  });

  it('gives way to a library that insists on <body>', async () => {
    const { modal, popup } = await page();
    const insist = new MutationObserver(() => {
      if (popup.parentNode !== document.body) document.body.append(popup);
    });
    insist.observe(document.body, { childList: true });
    undos.unshift(() => insist.disconnect());
    await open(modal);
    expect(popup.parentNode).to.equal(document.body);
  });

  it('throws for what is neither a selector nor an element', () => {
    expect(() => allowInModals(null)).to.throw(TypeError, 'a selector or an element');
    expect(() => allowInModals('>')).to.throw(DOMException);
  });
});
