import { dialogs } from '../../src/index.ts';
import { violationsIn } from '../support/axe.js';
import { loggedErrors } from '../support/console.js';
import { build, cell, field, fill, focusIn, input, set } from '../support/form-builder.js';
import { summary } from '../support/form-builder.js';
import { control, expect, message, mount, part, record } from '../support/page.js';
import { queuedTasks, settle, until } from '../support/page.js';
import { chooseFiles, click, press, type } from '../support/user.js';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const SIZES = [
  { value: 1, label: 'Small' },
  { value: 2, label: 'Large' },
];
const EVERY_TYPE = [
  ...['text', 'email', 'password', 'tel', 'url', 'textarea', 'number', 'checkbox', 'switch'],
  ...['date', 'time', 'file', 'radio', 'select', 'combobox', 'checkboxes'],
].map((name) => ({ name, type: name, label: `My ${name}`, hint: 'Hint', options: SIZES }));

describe('sash-form: values', () => {
  it('submits an empty value of the right type for each field', async () => {
    const { form, sent } = await build(EVERY_TYPE);
    form.requestSubmit();
    expect(sent).to.eql([
      {
        ...{ text: '', email: '', password: '', tel: '', url: '', textarea: '', number: null },
        ...{ checkbox: false, switch: false, date: null, time: null, file: null, radio: null },
        ...{ select: null, combobox: null, checkboxes: [] },
      },
    ]);
    expect(form.value).to.eql(sent[0]);
    expect(form.dirty).to.equal(false);
  });

  it('shows a value of each type, and gives it back', async () => {
    const value = {
      ...{ text: 'a', email: 'a@b.c', password: 'p', tel: '1', url: 'http://a.test/', number: 0 },
      ...{ textarea: 'a\nb', checkbox: true, switch: true, date: '2026-03-04', time: '13:05' },
      ...{ file: new File(['a'], 'a.txt'), radio: 2, select: 1, combobox: 2, checkboxes: [1, 2] },
    };
    const { form, sent } = await build(EVERY_TYPE, { value });
    expect(input(form, 'combobox').value).to.equal('Large');
    expect(input(form, 'password').type).to.equal('password');
    form.requestSubmit();
    expect(sent).to.eql([value]);
    expect(sent[0].file).to.equal(value.file);
    await set(form, { value: {} });
    form.requestSubmit();
    expect(Object.values(sent[1]).flat().filter(Boolean)).to.eql([]);
  });

  it('gives typed values for what the user enters, with one input and one change each', async () => {
    const { form, sent, root } = await build(EVERY_TYPE.slice(5));
    const events = record(root, 'input change', ({ type, detail }) => `${type} ${detail.name}`);
    const edit = async (name, ...keys) => {
      field(form, name).focus();
      await press(...keys);
      expect(events.splice(0), name).to.eql([`input ${name}`, `change ${name}`]);
    };
    await edit('textarea', 'a', 'Tab');
    await edit('number', '7', 'Tab');
    await edit('checkbox', 'Space');
    await edit('switch', 'Space');
    await edit('radio', 'Space');
    await edit('checkboxes', 'Space');
    await edit('select', 'l');
    await edit('combobox', 'l', 'a', 'r', 'Enter');
    await chooseFiles(field(form, 'file'), [new File(['a'], 'a.txt')]);
    expect(events).to.eql(['input file', 'change file']);
    await fill(form, 'date', 'March 4, 2026');
    await fill(form, 'time', '9pm');
    await press('Enter');
    expect({ ...sent[0], file: sent[0].file.name }).to.eql({
      ...{ textarea: 'a', number: 7, checkbox: true, switch: true, radio: 1, checkboxes: [1] },
      ...{ select: 2, combobox: 2, file: 'a.txt', date: '2026-03-04', time: '21:00' },
    });
  });

  it('has arrays for multiple and range, and takes loosely typed values', async () => {
    const { form, sent } = await build(
      [
        { name: 'tags', type: 'select', multiple: true, options: ['a', 'b'] },
        { name: 'files', type: 'file', multiple: true },
        { name: 'stay', type: 'date', range: true },
        { name: 'day', type: 'date' },
        { name: 'age', type: 'number' },
        { name: 'zip' },
        { name: 'yes', type: 'radio', options: [{ value: true }, { value: false }] },
        { name: 'user', type: 'combobox', source: () => [] },
        { name: 'plan', defaultValue: 'free' },
      ],
      {
        value: {
          ...{ tags: 'b', stay: ['2026-01-01', '2026-01-03'], day: new Date('2026-03-04') },
          ...{ age: '7', zip: 75, yes: false, user: 12 },
        },
      },
    );
    form.requestSubmit();
    expect(sent[0]).to.eql({
      ...{ tags: ['b'], files: [], stay: ['2026-01-01', '2026-01-03'], day: '2026-03-04' },
      ...{ age: 7, zip: '75', yes: false, user: 12, plan: 'free' },
    });
  });

  it('nests names, keeps other keys, and leaves the given object alone', async () => {
    const value = Object.freeze({ id: 7, address: Object.freeze({ city: 'Lyon', geo: [1, 2] }) });
    const { form, sent } = await build(
      [
        { name: 'address.city' },
        { name: 'billing', fields: [{ name: 'to.name' }] },
        { name: 'lines.0.count', type: 'number' },
        { name: 'lines.1.count', type: 'number' },
      ],
      { value },
    );
    await fill(form, 'address.city', 'Nice');
    await fill(form, 'billing.to.name', 'Ada');
    await press('Enter');
    expect(sent[0]).to.eql({
      ...{ id: 7, address: { city: 'Nice', geo: [1, 2] }, billing: { to: { name: 'Ada' } } },
      lines: [{ count: null }, { count: null }],
    });
    sent[0].address.geo.push(3);
    expect([form.value.address.geo, value.address.geo]).to.eql([
      [1, 2],
      [1, 2],
    ]);
  });

  it('takes an object that was changed and set again, shared parts and cycles', async () => {
    const home = { city: 'Lyon' };
    const value = { a: home, b: home };
    value.self = value;
    const { form } = await build([{ name: 'a.city' }, { name: 'b.city' }], { value });
    await fill(form, 'a.city', 'Nice');
    expect([form.value.b.city, form.dirty]).to.eql(['Lyon', true]);
    home.city = 'Metz';
    await set(form, { value });
    expect([input(form, 'b.city').value, form.dirty]).to.eql(['Metz', false]);
  });

  it('takes its properties before the upgrade, and a value before its fields', async () => {
    const { root } = await mount('');
    const form = document.implementation.createHTMLDocument().createElement('sash-form');
    Object.assign(form, { value: { a: 'x' }, fields: [{ name: 'a' }], submitLabel: 'Go' });
    root.append(form);
    await form.updateComplete;
    expect(input(form, 'a').value).to.equal('x');
    expect(part(form, 'submit-button').textContent).to.equal('Go');
    await fill(form, 'a', 'typed');
    form.remove();
    root.append(form);
    await form.updateComplete;
    expect([input(form, 'a').value, form.dirty]).to.eql(['typed', true]);
  });

  for (const [how, echo] of Object.entries({
    'at once': (form) => (form.value = { ...form.value }),
    later: (form) => queueMicrotask(() => (form.value = structuredClone(form.value))),
  })) {
    it(`keeps the text, the caret and dirty when a framework writes the value back ${how}`, async () => {
      const { form } = await build([{ name: 'a' }, { name: 'n', type: 'number' }]);
      form.addEventListener('input', () => echo(form));
      await fill(form, 'a', 'ad');
      await press('ArrowLeft', 'b', 'c');
      await fill(form, 'n', '1.x');
      expect([input(form, 'a').value, input(form, 'n').value]).to.eql(['abcd', '1.x']);
      form.reset();
      expect([input(form, 'a').value, input(form, 'n').value]).to.eql(['', '']);
    });
  }

  it('is dirty while it differs from the start, also by unreadable text', async () => {
    const fields = [{ name: 'a' }, { name: 'n', type: 'number' }];
    const { form } = await build(fields, { value: { a: 5 } });
    const dirty = () => [form.dirty, form.matches(':state(dirty)')];
    await fill(form, 'a', '6');
    expect(dirty()).to.eql([true, true]);
    await fill(form, 'a', '5');
    expect(dirty()).to.eql([false, false]);
    await fill(form, 'n', 'x');
    expect(dirty()).to.eql([true, true]);
    form.setValue('n', null);
    expect([input(form, 'n').value, form.dirty]).to.eql(['', false]);
    await type('x');
    await set(form, { value: { ...form.value } });
    expect(input(form, 'n').value).to.equal('x');
    await set(form, { value: {} });
    expect([input(form, 'n').value, form.dirty]).to.eql(['', false]);
  });

  it('starts anew from a value that was saved, or given to reset()', async () => {
    const { form, sent } = await build([{ name: 'a' }]);
    await fill(form, 'a', 'x');
    await press('Enter');
    expect(form.dirty).to.equal(true);
    form.value = sent[0];
    expect(form.dirty).to.equal(false);
    form.setValue('a', 'y');
    form.reset(form.value);
    expect([form.value, form.dirty]).to.eql([{ a: 'y' }, false]);
  });

  it('sets one value at once, and fires nothing', async () => {
    const { form } = await build([{ name: 'a.b' }]);
    const events = record(form, 'input change');
    form.setValue('a.b', 'x');
    expect([input(form, 'a.b').value, form.dirty, events]).to.eql(['x', true, []]);
    expect(() => form.setValue('', 1)).to.throw(/name/);
  });

  it('resets values and messages, unless that is cancelled', async () => {
    const fields = [
      { name: 'a', required: true },
      { name: 'b', required: true },
      { name: 'r', type: 'radio', options: ['x', 'y'] },
    ];
    const { form } = await build(fields, { value: { a: 'first', r: 'x' } });
    await fill(form, 'a', 'second');
    form.setValue('r', 'y');
    form.reportValidity();
    await set(form, { errors: { a: 'No' }, error: 'Down' });
    form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    form.reset();
    expect(form.dirty).to.equal(true);
    form.reset();
    expect([input(form, 'a').value, field(form, 'r').value]).to.eql(['first', 'x']);
    expect([summary(form), message(field(form, 'a')), message(field(form, 'b'))]).to.eql([
      [],
      '',
      '',
    ]);
  });
});

describe('sash-form: buttons', () => {
  const TWO = [{ name: 'a' }, { name: 'b' }];

  it('submits by its own button and by Enter, but not while busy or disabled', async () => {
    const { form, sent } = await build(TWO);
    await click(part(form, 'submit-button'));
    await fill(form, 'a', 'x');
    await press('Enter');
    expect(sent.map(({ a }) => a)).to.eql(['', 'x']);
    await set(form, { busy: true });
    await press('Enter');
    form.requestSubmit();
    expect([part(form, 'submit-button').loading, focusIn(form)]).to.eql([true, 'a']);
    await set(form, { busy: false, disabled: true });
    form.requestSubmit();
    expect([sent.length, field(form, 'a').disabled]).to.eql([2, true]);
  });

  it('submits by Enter with no button at all, and not from a textarea', async () => {
    const { form, sent } = await build([...TWO, { name: 'c', type: 'textarea' }], {
      submitLabel: '',
    });
    expect(part(form, 'actions').checkVisibility()).to.equal(false);
    await fill(form, 'c', 'x');
    await press('Enter', 'Shift+Tab', 'Enter');
    expect(sent).to.eql([{ a: '', b: '', c: 'x\n' }]);
  });

  for (const tag of ['button', 'sash-button']) {
    it(`takes <${tag}> for submit and reset, and leaves a form around it alone`, async () => {
      const { form, outer, save, undo, draft, other } = await build(
        [{ name: 'a', required: true }, { name: 'b' }],
        {},
        `<form id="outer"><sash-form id="form"><div>
          <${tag} id="other" type="button">Other</${tag}>
          <${tag} id="save" type="submit"><b>Save</b></${tag}>
          <${tag} id="draft" type="submit" formnovalidate>Draft</${tag}>
          <${tag} id="undo" type="reset">Undo</${tag}>
        </div></sash-form></form>`,
      );
      const describe = (event) => {
        if (event.type === 'submit') event.preventDefault();
        return `${event.target.id} ${event.detail?.submitter.id ?? event.type}`;
      };
      // Browsers stop these events on their way up through a native form.
      const log = record(form, 'submit reset', describe);
      const outerLog = record(outer, 'submit reset', describe);
      expect(part(form, 'submit-button')).to.equal(null);
      await click(draft);
      await fill(form, 'a', 'x');
      await press('Enter');
      await click(other);
      await click(save);
      save.addEventListener('click', (event) => event.preventDefault(), { once: true });
      save.click();
      save.disabled = true;
      field(form, 'a').focus();
      await press('Enter');
      await click(undo);
      expect(log).to.eql(['form draft', 'form save', 'form save', 'form reset']);
      expect([form.value.a, outerLog.filter((line) => line.startsWith('outer'))]).to.eql(['', []]);
    });
  }

  it('passes over what only looks like a submit button', async () => {
    const { form, fake, save } = await build(
      TWO,
      {},
      `<sash-form id="form">
        <span id="fake">Fake</span>
        <sash-button type="submit" href="#link">Link</sash-button>
        <div popover><button>Inside</button></div>
        <button id="save">Save</button>
      </sash-form>`,
    );
    Object.assign(fake, { type: 'submit', formNoValidate: false });
    const submitters = record(form, 'submit', ({ detail }) => detail.submitter.id);
    await click(fake);
    await fill(form, 'a', 'x');
    await press('Enter');
    expect(submitters).to.eql([save.id]);
  });

  it("takes another kit's form-associated button, and not the native one inside it", async () => {
    customElements.define(
      'other-button',
      class extends HTMLElement {
        static formAssociated = true;
        type = this.getAttribute('type');
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = '<button><slot></slot></button>';
        }
      },
    );
    const { form, help, save } = await build(
      TWO,
      {},
      `<sash-form id="form">
        <other-button id="help" type="button">Help</other-button>
        <other-button id="save" type="submit">Save</other-button>
      </sash-form>`,
    );
    const submitters = record(form, 'submit', ({ detail }) => detail.submitter.id);
    await click(help);
    await click(save);
    await fill(form, 'a', 'x');
    await press('Enter');
    expect(submitters).to.eql(['save', 'save']);
  });

  it("draws the label of a control that only has the member names of Sash's own", async () => {
    customElements.define(
      'look-alike',
      class extends HTMLElement {
        value = '';
        revalidate() {}
        finishTyping = () => true;
      },
    );
    const { form, sent } = await build([], { types: { alike: { tag: 'look-alike' } } });
    await set(form, { fields: [{ name: 'a', type: 'alike', label: 'Alike' }] });
    form.requestSubmit();
    expect([part(form, 'label').textContent, sent]).to.eql(['Alike', [{ a: '' }]]);
  });

  it("is checked by a dialog's OK button", async () => {
    const form = document.createElement('sash-form');
    Object.assign(form, { fields: [{ name: 'a', label: 'A', required: true }], submitLabel: '' });
    const dialog = dialogs.open(form, { label: 'Edit', footer: true });
    await until(() => form.hasUpdated && field(form, 'a').checkVisibility());
    await settle();
    await dialog.submit();
    expect([summary(form).length, dialogs.active.length]).to.eql([1, 1]);
    await fill(form, 'a', 'x');
    await press('Enter');
    expect((await dialog.closed).ok).to.equal(true);
    await settle();
  });
});

describe('sash-form: bad input', () => {
  const nested = (depth) => (depth ? [{ fields: nested(depth - 1) }] : [{ name: 'a' }]);
  const loop = { label: 'Loop', fields: [] };
  loop.fields.push(loop);

  for (const [what, fields, error] of [
    ['a duplicate name', [{ name: 'a' }, { fields: [{ name: 'a' }] }], /"a" is there twice/],
    ['a duplicate by prefix', [{ name: 'a.b' }, { name: 'a', fields: [{ name: 'b' }] }], /"a\.b"/],
    ['a name inside another', [{ name: 'a.b.c' }, { name: 'a' }], /"a\.b\.c".*"a"/],
    ['no name', [{ name: 'a' }, { label: 'City' }], /"City" has no name \(fields\[1\]\)/],
    ['an empty part of a name', [{ name: 'a..b' }], /"a\.\.b"/],
    ['what is no field', [{ fields: [null] }], /fields\[0\]\.fields\[0\]/],
    ['what is no array', '[]', /fields must be an array/],
    ['33 groups in each other', nested(33), /32/],
    ['a group that holds itself', [loop], /"Loop".*32/],
    ['a wrong condition', [{ name: 'a', visible: { field: 'b', is: 1 } }], /"a".*visible.*"is"/],
    ['a condition as code', [{ name: 'a', required: 'b > 1' }], /"a".*required/],
    ['wrong options', [{ name: 'a', options: [{ label: 'x' }] }], /"a".*options/],
    ['a validate as code', [{ name: 'a', validate: 'alert(1)' }], /"a".*validate/],
  ]) {
    it(`refuses ${what}, and keeps its fields`, async () => {
      const { form } = await build([{ name: 'kept' }], { value: { kept: 'x' } });
      expect(() => (form.fields = fields)).to.throw(TypeError, error);
      await form.updateComplete;
      expect([input(form, 'kept').value, form.fields]).to.eql(['x', [{ name: 'kept' }]]);
    });
  }

  it('takes 32 groups in each other', async () => {
    const { form } = await build(nested(32), { value: { a: 'x' } });
    expect(input(form, 'a').value).to.equal('x');
  });

  it("takes the empty string of Vue's v-model for null", async () => {
    const { form } = await build([{ name: 'a' }], { value: { a: 'x' } });
    form.value = '';
    await form.updateComplete;
    expect(input(form, 'a').value).to.equal('');
  });

  it('refuses properties of the wrong type', async () => {
    const { form } = await build([]);
    for (const key of ['value', 'errors', 'types', 'validator']) {
      expect(() => (form[key] = 'text')).to.throw(TypeError, key);
    }
  });

  for (const unknown of ['stars', 'constructor', '__proto__']) {
    it(`names the field with the unknown type ${unknown}, and is not submitted`, async () => {
      const { form, sent } = await build([]);
      const events = record(form, 'fielderror', ({ detail }) => detail.name);
      const fields = [{ name: 'a' }, { name: 'rating', label: 'Rating', type: unknown }];
      const errors = await loggedErrors(async () => {
        await set(form, { fields });
        await fill(form, 'a', 'xy');
      });
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include(`"rating" has the unknown type "${unknown}"`);
      expect(events).to.eql(['rating']);
      await loggedErrors(() => press('Enter'));
      expect([sent, summary(form)]).to.eql([[], ['Rating cannot be shown.']]);
    });
  }

  for (const name of [
    ...['__proto__', '__proto__.hit', 'constructor', 'constructor.prototype.hit'],
    ...['a.__proto__.hit', 'prototype.hit', 'toString.hit'],
    ...['elements', 'children', 'parentNode', 'insertBefore', 'requestSubmit', 'reset', 'id'],
  ]) {
    it(`treats the name ${name} like any other`, async () => {
      const { form, sent } = await build([{ name, validate: () => '' }]);
      expect([input(form, name).value, form.dirty]).to.eql(['', false]);
      await fill(form, name, 'x');
      await click(part(form, 'submit-button'));
      let found = sent[0];
      for (const key of name.split('.')) {
        expect(Object.getPrototypeOf(found)).to.equal(Object.prototype);
        found = Object.getOwnPropertyDescriptor(found, key).value;
      }
      expect(found).to.equal('x');
      form.setValue(name, { hit: 1 });
      await set(form, { errors: { [name]: 'No' } });
      expect(message(field(form, name))).to.equal('No');
      form.reset(JSON.parse('{ "__proto__": { "hit": "y" } }'));
      expect([{}.hit, Object.hit, {}.toString.hit, form.value.hit].filter(Boolean)).to.eql([]);
    });
  }

  it('shows markup as text, and passes no unknown key to a control', async () => {
    const evil = '<img src=x onerror="window.hit=1">';
    const keys = { innerHTML: evil, onclick: 'hit=1', style: 'color:red', id: 'x', form: 'x' };
    const texts = { label: evil, hint: evil, placeholder: evil, text: evil, options: [evil] };
    const all = [...EVERY_TYPE, { name: 'link', type: 'hyperlink' }];
    const { form } = await build(
      [{ ...texts, fields: all.map((each) => ({ ...each, ...texts, ...keys })) }],
      { value: { text: evil, link: evil }, errors: { text: evil, [evil]: evil }, error: evil },
    );
    expect(form.shadowRoot.querySelectorAll('img')).to.have.length(0);
    expect(part(field(form, 'text'), 'label').textContent.trim()).to.equal(evil);
    expect(part(form, 'group-label').textContent).to.equal(evil);
    for (const { name } of EVERY_TYPE) {
      const each = field(form, name);
      expect(each.matches('[style],[onclick],[id],[form]') || each.onclick, name).to.equal(null);
      expect(each.shadowRoot.querySelector('img'), name).to.equal(null);
    }
  });

  it('shows links and images, and refuses javascript: in every spelling', async () => {
    const { form, sent } = await build(
      [
        { name: 'link', type: 'hyperlink', label: 'Terms', text: 'Read', href: '/terms' },
        { name: 'photo', type: 'image', label: 'Photo' },
      ],
      { value: { photo: PIXEL } },
    );
    expect(part(form, 'link').getAttribute('href')).to.equal('/terms');
    expect([part(form, 'image').src, part(form, 'image').alt]).to.eql([PIXEL, 'Photo']);
    form.requestSubmit();
    expect(sent).to.eql([{ photo: PIXEL }]);
    const spellings = ['javascript:1', ' JaVaScRiPt:1', 'java\n\tscript:1', '\x01javascript:1'];
    for (const url of [...spellings, ['javascript:1'], new URL('javascript:1')]) {
      const types = ['hyperlink', 'image'];
      const fields = types.map((type) => ({ name: type, type, href: url, src: url }));
      for (const value of [{}, { hyperlink: url, image: url }]) {
        await set(form, { fields, value });
        expect(form.shadowRoot.querySelector('[href],[src]')).to.equal(null);
        expect(cell(form, 'image').textContent).to.include('not allowed');
      }
    }
  });

  it('names the field whose control refuses a key or a value, and goes on', async () => {
    let form;
    const errors = await loggedErrors(async () => {
      const fields = [{ name: 'cv', type: 'file', maxSize: 'huge' }, { name: 'a' }];
      ({ form } = await build(fields, { value: { cv: 'cv.pdf' } }));
      await fill(form, 'a', 'x');
    });
    expect(errors.map((error) => /"cv" failed in (\w+)/.exec(error)[1])).to.eql([
      'maxSize',
      'write',
    ]);
    expect(form.value.a).to.equal('x');
  });

  it('says why a file was rejected, and keeps the others', async () => {
    const { form } = await build([{ name: 'f', type: 'file', multiple: true, accept: '.txt' }]);
    form.addEventListener('change', () => (form.value = { ...form.value }));
    await chooseFiles(field(form, 'f'), [new File(['a'], 'a.txt'), new File(['b'], 'b.png')]);
    await queuedTasks();
    expect(form.value.f.map(({ name }) => name)).to.eql(['a.txt']);
    expect(part(field(form, 'f'), 'rejection').textContent).to.include('b.png');
  });
});

describe('sash-form: accessibility', () => {
  const { style } = document.documentElement;
  after(() => (style.cssText = ''));

  for (const [scheme, background] of Object.entries({ light: '#fff', dark: '#121212' })) {
    it(`passes axe in ${scheme}, with and without errors`, async () => {
      style.cssText = `color-scheme: ${scheme}; background: ${background}`;
      const { form, root } = await build(
        [
          { label: 'All', hint: 'Hint', fields: EVERY_TYPE.map((f) => ({ ...f, required: true })) },
          { fields: [{ name: 'native', type: 'native', label: 'N', hint: 'H', required: true }] },
          { name: 'link', type: 'hyperlink', label: 'Link', href: '/terms' },
          { name: 'photo', type: 'image', label: 'Photo', alt: 'A dot', src: PIXEL },
        ],
        { types: { native: { tag: 'input' } }, columns: 2 },
      );
      expect(await violationsIn(root)).to.eql([]);
      form.requestSubmit();
      await set(form, { error: 'Down', errors: { other: 'Wrong' } });
      expect(summary(form)).to.have.length(EVERY_TYPE.length + 3);
      expect(await violationsIn(root)).to.eql([]);
    }).timeout(60_000);
  }

  it('focuses its first field that takes focus', async () => {
    const { form } = await build([{ name: 'a', disabled: true }, { name: 'b' }]);
    form.focus();
    await type('x');
    expect(control(field(form, 'b')).value).to.equal('x');
  });
});
