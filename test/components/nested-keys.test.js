import { expect, focused, mount, record, settle, until } from '../support/page.js';
import { click, hover, press, type } from '../support/user.js';

const item = (id, content = '') => `<sash-menu-item id="${id}">${id}${content}</sash-menu-item>`;
const menu = (content) =>
  `<button id="button">Open</button><sash-menu id="it" for="button">${content}</sash-menu>`;
const tabs = (tab, rest = '', panel = '') => `<sash-tabs id="it">
  <sash-tab value="a" closable>A${tab}</sash-tab><sash-tab value="b">B</sash-tab>${rest}
  <sash-tab-panel value="a">${panel}</sash-tab-panel><sash-tab-panel value="b"></sash-tab-panel></sash-tabs>`;
const OPTION = '<sash-option>cut</sash-option>';

/** Each puts `field` somewhere in an element. `slot` gives it a slot. */
const PLACES = {
  'a menu': (field) => menu(field() + item('cut')),
  'a menu item': (field) => menu(item('cut', field('end')) + item('copy')),
  'a tab': (field) => tabs(field('end')),
  'the actions of tabs': (field) => tabs('', field('actions')),
  'a tab panel': (field) => tabs('', '', field()),
  'a radio button': (field) => `<sash-radio-group id="it" label="L">
    <sash-radio value="a">A ${field()}</sash-radio><sash-radio value="b">B</sash-radio></sash-radio-group>`,
  'a checkbox': (field) => `<sash-checkbox-group id="it" label="L">
    <sash-checkbox value="a">A ${field()}</sash-checkbox></sash-checkbox-group>`,
  'a switch': (field) => `<sash-switch id="it">A ${field()}</sash-switch>`,
  'a select': (field) => `<sash-select id="it" label="L">${field('start')}${OPTION}</sash-select>`,
  'a combobox': (field) =>
    `<sash-combobox id="it" label="L">${field('start')}${OPTION}</sash-combobox>`,
  'an input': (field) => `<sash-input id="it" label="L">${field('end')}</sash-input>`,
  'a number input': (field) =>
    `<sash-number-input id="it" label="L">${field('start')}</sash-number-input>`,
  'a date picker': (field) =>
    `<sash-date-picker id="it" label="L">${field('start')}</sash-date-picker>`,
  'the hint of a slider': (field) =>
    `<sash-slider id="it" label="L">${field('hint')}</sash-slider>`,
  'the hint of a calendar': (field) =>
    `<sash-calendar id="it" label="L">${field('hint')}</sash-calendar>`,
  'the title of a window': (field) => `<sash-window id="it" open>${field('label')}</sash-window>`,
  'a toast': (field) => `<sash-toast id="it" duration="0" open>${field()}</sash-toast>`,
};
const STYLE = 'style="display: inline-block; width: 60px; min-height: 20px"';
const FIELDS = {
  'an input': (slot = '') => `<input id="field" slot="${slot}" ${STYLE}>`,
  'an editor': (slot = '') => `<span id="field" slot="${slot}" contenteditable ${STYLE}></span>`,
};

describe('keys meant for something nested', () => {
  for (const [place, markup] of Object.entries(PLACES)) {
    for (const [kind, make] of Object.entries(FIELDS)) {
      it(`stay with ${kind} in ${place}`, async () => {
        const { it, field, button } = await mount(markup(make));
        if (button) await click(button);
        await settle();
        const state = () => JSON.stringify([it.value, it.checked, it.open, it.x]);
        const before = state();
        await click(field);
        await type('c tx');
        await press('ArrowLeft', 'Delete', 'ArrowLeft', 'u', 'Home', 'a', 'End', 's');
        const text = (field.value ?? field.textContent).replace(/\s/, ' ');
        expect([text, focused(), state()]).to.eql(['ac uts', 'field', before]);
      });
    }
  }

  for (const place of ['a menu item', 'a checkbox', 'a switch', 'a select', 'a combobox']) {
    for (const tag of ['popover', 'dialog']) {
      it(`stay with a ${tag} in ${place}, and so do clicks`, async () => {
        const { it, layer, text, inner, button } = await mount(
          PLACES[place](
            (slot = '') => `<sash-${tag} id="layer" slot="${slot}">
              <p id="text">Text</p><button id="inner">Inner</button></sash-${tag}>`,
          ),
        );
        if (button) await click(button);
        layer.show();
        await settle();
        const state = () => JSON.stringify([it.value, it.checked, it.open, layer.open]);
        const [before, clicks] = [state(), record(inner, 'click')];
        await click(text);
        inner.focus();
        await press('Space', 'Enter');
        expect([state(), clicks.length, focused()]).to.eql([before, 2, 'inner']);
      });
    }
  }

  it('stay with a popover in a menu item while the pointer moves over it', async () => {
    const popover = `<sash-popover id="layer" slot="end">
      <p id="text">Text</p><button id="inner">Inner</button></sash-popover>`;
    const { button, layer, text, inner } = await mount(menu(item('cut', popover)));
    await click(button);
    layer.show();
    await settle();
    inner.focus();
    await hover(text);
    await hover(inner);
    expect(focused()).to.equal('inner');
  });

  it("stay with a textarea in a menu's trigger", async () => {
    const { it, field } = await mount(`<div id="area"><textarea id="field"></textarea></div>
      <sash-menu id="it" for="area">${item('cut')}</sash-menu>`);
    field.focus();
    await press('ArrowDown');
    expect([it.open, focused()]).to.eql([false, 'field']);
  });

  it("stay with an application's own widget in a menu", async () => {
    const { button, field } = await mount(
      menu(`<div id="field" role="slider" tabindex="0">5</div>${item('cut')}`),
    );
    await click(button);
    field.focus();
    await press('ArrowDown', 'c');
    expect(focused()).to.equal('field');
  });
});

describe('a filter in a menu', () => {
  for (const tag of ['input', 'sash-input']) {
    const opened = async () => {
      const submenu = `<sash-menu id="submenu">${item('mail')}</sash-menu>`;
      const filter = `<${tag} id="field" aria-label="Filter" autofocus></${tag}>`;
      const page = await mount(menu(filter + item('cut') + item('share', submenu)));
      await click(page.button);
      return page;
    };

    it(`takes focus by autofocus, and the arrows lead out of it and back: ${tag}`, async () => {
      await opened();
      const stops = [focused()];
      for (const key of ['Shift+ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp']) {
        await press(key);
        stops.push(focused());
      }
      expect(stops).to.eql(['field', 'field', 'cut', 'field', 'share']);
    });

    it(`keeps focus while the pointer crosses items and submenus: ${tag}`, async () => {
      const { it, field, cut, share, submenu, mail } = await opened();
      await hover(cut);
      await type('s');
      await hover(share);
      await until(() => submenu.open);
      await hover(mail);
      await type('h');
      await hover(cut);
      await until(() => !submenu.open);
      expect([field.value, focused()]).to.eql(['sh', 'field']);
      const chosen = record(it, 'select', ({ detail }) => detail?.value);
      await press('Shift+Home');
      await settle();
      await click(cut);
      expect(chosen).to.eql(['cut']);
    });
  }
});
