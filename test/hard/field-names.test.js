/** A form's fields shadow its members: with a field named "children", `form.children` is that field. */
import { html } from 'lit';
import * as sash from '../../src/index.ts';
import { deepQuery, stage } from '../../src/testing/index.ts';
import { loggedErrors } from '../support/console.js';
import { build, fill } from '../support/form-builder.js';
import {
  control,
  expect,
  focused,
  isShown,
  mount,
  part,
  record,
  settle,
  until,
} from '../support/page.js';
import { SAMPLES, fillIn } from '../support/samples.js';
import { newTag } from '../support/tags.js';
import { click, hover, nowhere, press, rightClick } from '../support/user.js';

/** What Sash asks of nodes that may not have it. */
const PROBED =
  `host open type value checked form alt href label choice owner choose closeAll default
  then dialog route canClose canLeave requestUpdate updateComplete addController submitQuietly validity
  willValidate formNoValidate returnValue assignedElements getElementById defaultView activeElement
  maximized strings close showModal`.split(/\s+/);

function membersOf(object) {
  return object
    ? [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))]
    : [];
}

const NAMES = [...new Set([...membersOf(HTMLFormElement.prototype), ...PROBED])];

const KINDS = {
  // An id also becomes a member of the window.
  'native fields': (name) => `<input type="hidden" name="${name}" id="${name}">`,
  // Of all that a form lists, a button is the quickest to make.
  'Sash fields': (name) => `<sash-button hidden name="${name}"></sash-button>`,
};

const CONTROLS = `
  <sash-input id="my-text" name="my-text" label="Text" hint="Hint" required></sash-input>
  <sash-checkbox id="my-box">Box</sash-checkbox>
  <sash-select id="my-list" label="List"><sash-option>A</sash-option><sash-option>B</sash-option></sash-select>
  <button id="my-tip" type="button" data-tooltip="Tip">Tip</button>
  <sash-button id="my-send" type="submit">Send</sash-button>`;

/** Each id less its prefix, which keeps it apart from the names under test. */
const mine = (root) =>
  Object.fromEntries(
    [...root.querySelectorAll('[id^=my-]')].map((each) => [
      Reflect.get(Element.prototype, 'id', each).slice(3),
      each,
    ]),
  );

async function fillAndSend(root) {
  const { text, box, list, tip, send } = mine(root);
  const sent = record(root, 'submit', (event) => {
    event.preventDefault();
    return new FormData(event.target).get('my-text');
  });
  await click(send);
  expect(focused()).to.equal('my-text');
  await press('a', 'Tab', 'Space', 'Tab', 'ArrowDown', 'ArrowDown', 'Enter');
  await hover(tip);
  await until(() => document.querySelector('sash-tooltip')?.open);
  await press('Escape');
  await click(control(text));
  await press('Enter');
  expect([box.checked, list.value, sent]).to.eql([true, 'B', ['a']]);
}

const markup = (content = CONTROLS, attributes = '', field = KINDS['native fields']) =>
  `<form ${attributes}>${NAMES.map(field).join('')}${content}</form>`;
const made = (...args) =>
  Object.assign(document.createElement('div'), { innerHTML: markup(...args) }).firstChild;

for (const [kind, field] of Object.entries(KINDS)) {
  describe(`a form with every name taken by ${kind}`, () => {
    for (const tag of ['dialog', 'window', 'popover']) {
      it(`works in a ${tag}`, async () => {
        const { it } = await mount(
          `<sash-${tag} id="it" label="A" trap>${markup(CONTROLS, '', field)}</sash-${tag}>`,
        );
        expect(it.firstChild.parentNode).not.to.equal(it);
        it.show();
        await settle();
        expect(focused()).to.equal('my-text');
        await fillAndSend(it);
        await press('Escape');
        expect(it.open).to.equal(false);
      });
    }

    it('holds every element, and gives it its language', async () => {
      sash.translate('tlh', { clear: 'teq' });
      const { root } = await mount(markup(Object.values(SAMPLES).join(''), 'lang="tlh"', field));
      for (const name of Object.keys(SAMPLES)) {
        const element = root.querySelector(`sash-${name}:not([hidden])`);
        await fillIn(element);
        if (!element.show) continue;
        element.show();
        await element.updateComplete;
        expect(element.open, name).to.equal(true);
        element.close();
      }
      sash.translate('tlh', { clear: undefined, close: 'SoQ' });
      await settle();
      expect(part(root.querySelector('sash-dialog'), 'close-button').ariaLabel).to.equal('SoQ');
      sash.translate('tlh', { close: undefined });
    });
  });
}

describe('a form with every name taken', () => {
  afterEach(() => sash.dialogs.cancelAll());

  it('lets the keys work a radio set, a menu and a focus trap', async () => {
    const { root } = await mount(
      `<sash-focus-trap active>${markup(`
        <sash-radio id="my-one" name="r" checked>One</sash-radio><sash-radio id="my-two" name="r">Two</sash-radio>
        <button id="my-open" type="button">Open</button>
        <sash-menu for="my-open"><sash-menu-item>Cut</sash-menu-item></sash-menu>`)}</sash-focus-trap>`,
    );
    const { one, two } = mine(root);
    const chosen = record(root, 'select', ({ detail }) => detail.value);
    one.focus();
    await press('ArrowDown', 'Tab', 'Enter', 'Enter', 'Tab');
    expect([two.checked, chosen, focused()]).to.eql([true, ['Cut'], 'my-two']);
  });

  it('can be between an element and its items', async () => {
    const { root } = await mount(`<button id="my-open">Open</button>
        <sash-menu for="my-open">${markup('<sash-menu-item>Cut</sash-menu-item>')}</sash-menu>
        <sash-select id="my-list">${markup('<sash-option>A</sash-option><sash-option id="my-b">B</sash-option>')}</sash-select>
        <sash-radio-group id="my-group">${markup('<sash-radio id="my-one" value="1">One</sash-radio>')}</sash-radio-group>`);
    const { open, list, b, group, one } = mine(root);
    const chosen = record(root, 'select', ({ detail }) => detail.value);
    await click(open);
    await click(root.querySelector('sash-menu-item'));
    for (const each of [list, b, control(one)]) await click(each);
    expect([chosen, list.value, group.value]).to.eql([['Cut'], 'B', '1']);
  });

  it('can have focus, and be what an overlay points at', async () => {
    const { root } = await mount(`${markup('Text', 'id="my-form" tabindex="0" data-tooltip="Tip"')}
        <sash-menu id="my-menu" for="my-form" trigger="contextmenu"><sash-menu-item>Cut</sash-menu-item></sash-menu>
        <sash-popover id="my-popover" for="my-form">Text</sash-popover>
        <sash-tooltip id="my-hint" for="my-form">Hint</sash-tooltip>
        <sash-dialog id="my-dialog">Text</sash-dialog>`);
    const { form, menu, popover, hint, dialog } = mine(root);
    const { x, y } = Element.prototype.getBoundingClientRect.call(form);
    const point = [x + 5, y + 5];
    await hover(point);
    await until(() => hint.open || document.querySelector('body>sash-tooltip').open);
    await click(point);
    await until(() => isShown(popover));
    await click(nowhere());
    await rightClick(point);
    await until(() => isShown(menu));
    await press('Escape');
    HTMLElement.prototype.focus.call(form);
    dialog.show();
    await press('Escape');
    expect([dialog.open, document.activeElement === form]).to.eql([false, true]);
  });

  it("is a router's view", async () => {
    const { it } = await mount('<sash-outlet id="it"></sash-outlet>');
    const router = new sash.Router({
      mode: 'memory',
      routes: [
        { path: '', view: 'p' },
        {
          path: 'form',
          view: () => made(`${CONTROLS}<a id="my-home" href="/">Home</a>`),
          keepAlive: true,
        },
      ],
    });
    await router.start(it);
    expect(await router.navigate('/form')).to.equal(true);
    await fillAndSend(it);
    await click(mine(it).home);
    await until(() => it.firstChild.localName === 'p');
    expect(it.childElementCount).to.equal(1);
  });

  const CONTENTS = {
    'is the content of': () => made(),
    'is in a template in': () => html`${made()}`,
  };
  for (const [where, content] of Object.entries(CONTENTS)) {
    it(`${where} a service's dialog, whose OK checks it`, async () => {
      const ref = sash.dialogs.open(content(), { label: 'A', footer: true });
      await settle();
      expect([await ref.submit(), focused()]).to.eql([false, 'my-text']);
      await press('a', 'Enter');
      expect(await ref.closed).to.eql({ ok: true, value: undefined });
    });
  }

  it('is shown by sash-compose, and slotted into sash-form', async () => {
    const { root, form, sent } = await build(
      [{ name: 'a' }],
      {},
      '<sash-compose></sash-compose><sash-form id="form"><button>Save</button></sash-form>',
    );
    form.prepend(made(''));
    await fill(form, 'a', 'x');
    await press('Enter');
    await until(() => sent.length);
    const compose = root.firstChild;
    const shown = (compose.component = made(''));
    await settle();
    expect(compose.element === shown).to.equal(true);
    compose.component = null;
    await settle();
    expect([sent, compose.childElementCount]).to.eql([[{ a: 'x' }], 0]);
  });

  it('provides, consumes and subscribes', async () => {
    const { root } = await mount(markup('<p></p>'));
    const form = root.firstChild;
    const Name = sash.token('Name');
    const container = new sash.Container();
    container.register(Name, { useValue: 'Ada' });
    const undo = sash.provide(form, container);
    const found = [form, root.querySelector('p')].map((each) => sash.consume(each, Name).value);
    undo();
    const messages = sash.channel();
    messages.subscribe((message) => found.push(message), form);
    messages.publish('heard');
    root.replaceChildren();
    messages.publish('unheard');
    expect(found).to.eql(['Ada', 'Ada', 'heard']);
  });

  it('is searched for lazy elements and attributes, and by the test helpers', async () => {
    const [lazy, stubbed, attribute] = [newTag(), newTag(), newTag()];
    const seen = [];
    sash.defineLazy(lazy, () => class extends HTMLElement {});
    const undo = sash.defineAttribute(attribute, {
      connected: (_, value) => seen.push(value),
      disconnected: () => seen.push('gone'),
    });
    const errors = await loggedErrors(async () => {
      const content = `<${lazy}></${lazy}><${stubbed}></${stubbed}>`;
      const staged = await stage(markup(content, `${attribute}="here"`), { stubs: [stubbed] });
      await settle(staged.element);
      expect(deepQuery(staged.element, lazy).matches(':defined')).to.equal(true);
      expect(staged.stubs().length).to.equal(1);
      await staged.dispose();
    });
    undo();
    expect([seen, errors]).to.eql([['here', 'gone'], []]);
  });
});

describe('a sash-form with every name taken', () => {
  it('submits them all', async () => {
    const { form, sent } = await build(NAMES.map((name) => ({ name, defaultValue: name })));
    await fill(form, 'parentNode', 'x');
    await press('Enter');
    await until(() => sent.length);
    expect(sent).to.eql([
      { ...Object.fromEntries(NAMES.map((name) => [name, name])), parentNode: 'x' },
    ]);
  });
});
