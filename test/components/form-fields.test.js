import { ContextProvider } from '@lit/context';
import { Container, FieldTypes, provide, registerFieldType } from '../../src/index.ts';
import { loggedErrors } from '../support/console.js';
import { build, cell, field, fill, focusIn, input, names } from '../support/form-builder.js';
import { set, summary } from '../support/form-builder.js';
import { box, expect, part, queuedTasks, record, until } from '../support/page.js';
import { click, press, type } from '../support/user.js';

describe('sash-form: changing fields', () => {
  const [a, b] = [{ name: 'a' }, { name: 'b' }];

  for (const kind of ['text', 'textarea', 'number', 'date', 'time', 'combobox']) {
    it(`keeps the text, the caret and the focus of a ${kind} field`, async () => {
      const x = { name: 'x', type: kind, label: 'X', options: ['One'] };
      const { form } = await build([a, x, b]);
      await fill(form, 'x', '12q4');
      await press('ArrowLeft');
      const element = field(form, 'x');
      const one = (...fields) => ({ label: 'One', fields });
      const two = (...fields) => ({ label: 'Two', fields });
      for (const [step, fields] of Object.entries([
        [x, b, a],
        [b, a, x],
        [{ name: 'new' }, a, { ...x, label: 'Other', hint: 'Hint' }],
        structuredClone([a, x, b]),
        [one(a, x), two(b)],
        [one(a), two(x, b)],
        [two(b, x), one(a)],
        [one(a, two(x)), b],
        [x, one(a, b)],
      ])) {
        await set(form, { fields });
        const { value, selectionStart, selectionEnd } = input(form, 'x');
        const now = [focusIn(form), value, selectionStart, selectionEnd];
        expect(now, `step ${step}`).to.eql(['x', '12q4', 3, 3]);
        expect(field(form, 'x')).to.equal(element);
        const flat = (items) => items.flatMap((each) => each.name ?? flat(each.fields));
        expect(names(form)).to.eql(flat(fields));
      }
      await type('z');
      expect(input(form, 'x').value).to.equal('12qz4');
    });
  }

  it('does not end an edit, also when the field goes into a group', async () => {
    const n = { name: 'n', type: 'number' };
    const { form } = await build([a, n]);
    const changes = record(form, 'change', ({ detail }) => detail.value.n);
    await fill(form, 'n', '12345');
    await set(form, { fields: [{ label: 'Group', fields: [n, a] }] });
    expect([input(form, 'n').value, changes]).to.eql(['12345', []]);
    await press('Tab');
    expect([focusIn(form), changes]).to.eql(['a', [12345]]);
  });

  it('keeps the text and the caret when the type changes', async () => {
    const { form } = await build([a]);
    await fill(form, 'a', 'ac');
    await press('ArrowLeft');
    await set(form, { fields: [{ name: 'a', type: 'textarea' }] });
    await type('b');
    expect([field(form, 'a').localName, form.value]).to.eql(['sash-textarea', { a: 'abc' }]);
  });

  it('keeps an open list and a focused radio button under equal fields', async () => {
    const fields = ['select', 'radio'].map((name) => ({ name, type: name, options: ['p', 'q'] }));
    const { form } = await build(fields);
    form.addEventListener('input', () => (form.fields = structuredClone(fields)));
    form.focus();
    await press('Enter');
    await set(form, { fields: structuredClone(fields) });
    expect(field(form, 'select').open).to.equal(true);
    await press('Escape', 'Tab', 'Space', 'ArrowDown');
    expect([form.value.radio, focusIn(form)]).to.eql(['q', 'radio']);
  });

  it('takes away a key that is gone, and keeps the value of a field that is', async () => {
    const { form } = await build([{ name: 'a', maxlength: 3, inputMode: 'tel', hint: 'H' }, b]);
    expect([input(form, 'a').maxLength, input(form, 'a').inputMode]).to.eql([3, 'tel']);
    await fill(form, 'b', 'x');
    await set(form, { fields: [a] });
    expect(field(form, 'a').getAttributeNames().sort()).to.eql(['name', 'part']);
    await set(form, { fields: [a, b] });
    expect(input(form, 'b').value).to.equal('x');
  });

  it('makes a field read-only, or disabled if its control cannot be that', async () => {
    const { form } = await build([
      { name: 'a', readonly: true },
      { name: 'c', type: 'checkbox', readOnly: true },
    ]);
    expect([input(form, 'a').readOnly, input(form, 'c').disabled]).to.eql([true, true]);
  });

  it('reads and writes in the language around it', async () => {
    const markup = '<div lang="de"><sash-form id="form"></sash-form></div>';
    const fields = [{ name: 'n', type: 'number', step: 'any' }];
    const { form } = await build(fields, { value: { n: 1234.5 } }, markup);
    expect(input(form, 'n').value).to.equal('1.234,5');
    await fill(form, 'n', '2,5');
    expect(form.value).to.eql({ n: 2.5 });
  });

  it('has columns and spans, and one column where it is narrow', async () => {
    const group = { label: 'G', columns: 2, fields: [{ name: 'd' }, { name: 'e' }] };
    const { form } = await build([a, { ...b, span: 2 }, { name: 'c', span: 9 }, group], {
      columns: 3,
    });
    const widths = () => names(form).map((name) => Math.round(box(cell(form, name)).width));
    form.style.width = '632px';
    expect(widths()).to.eql([200, 416, 632, 308, 308]);
    expect(box(cell(form, 'a')).top).to.equal(box(cell(form, 'b')).top);
    form.style.width = '320px';
    expect(widths()).to.eql([320, 320, 320, 320, 320]);
  });
});

describe('sash-form: rules', () => {
  for (const [how, rule] of Object.entries({
    'a function': (values) => values.on,
    JSON: { field: 'on', equals: true },
  })) {
    it(`follows visible, required and disabled as ${how}`, async () => {
      const { form } = await build([
        { name: 'on', type: 'checkbox' },
        { name: 'a', visible: rule },
        { name: 'b', required: rule },
        { disabled: rule, fields: [{ name: 'c' }] },
        { label: 'Group', visible: rule, fields: [{ name: 'd' }] },
      ]);
      const state = () => [
        names(form).join(),
        field(form, 'b').required,
        input(form, 'c').disabled,
      ];
      expect([...state(), part(form, 'group-label')]).to.eql(['on,b,c', false, false, null]);
      form.focus();
      await press('Space');
      expect(state()).to.eql(['on,a,b,c,d', true, true]);
    });
  }

  it('reads each kind of condition', async () => {
    const { form } = await build([], {
      value: { n: 0, s: 'b', list: ['x'], o: { d: '2026-03-04' } },
    });
    const [yes, no] = [{ field: 's' }, { field: 'none' }];
    for (const [holds, fails] of [
      [{ field: 'n' }, no],
      [
        { field: 'none', equals: null },
        { field: 'n', equals: null },
      ],
      [
        { field: 's', in: ['a', 'b'] },
        { field: 's', in: ['a'] },
      ],
      [
        { field: 'list', includes: 'x' },
        { field: 'list', includes: 'y' },
      ],
      [
        { field: 'n', min: 0, max: 0 },
        { field: 'none', max: 1 },
      ],
      [
        { field: 'o.d', min: '2026-01-01' },
        { field: 'o.d', max: '2026-01-01' },
      ],
      [{ all: [yes, yes] }, { all: [yes, no] }],
      [{ any: [no, yes] }, { any: [no] }],
      [{ not: no }, { not: yes }],
    ]) {
      await set(form, {
        fields: [
          { name: 'a', visible: holds },
          { name: 'b', visible: fails },
        ],
      });
      expect(names(form), JSON.stringify(holds)).to.eql(['a']);
    }
  });

  it('neither checks nor submits a hidden field, and keeps its text', async () => {
    const visible = { field: 'on' };
    const { form, sent } = await build(
      [
        { name: 'on', type: 'switch' },
        { name: 'more.n', type: 'number', visible, required: true },
        { name: 'more.t', visible, validate: () => 'Never' },
        { name: 'next', visible: { field: 'more.t' } },
      ],
      { value: { on: true } },
    );
    await fill(form, 'more.n', '1,23,4');
    await fill(form, 'more.t', 'x');
    expect(names(form)).to.include('next');
    form.setValue('on', false);
    form.requestSubmit();
    expect(sent).to.eql([{ on: false }]);
    form.setValue('on', true);
    expect([input(form, 'more.n').value, input(form, 'more.t').value]).to.eql(['1,23,4', 'x']);
  });

  it('shows both of two fields that hide each other', async () => {
    const unless = (other) => ({ not: { field: other } });
    const fields = [
      { name: 'a', visible: unless('b') },
      { name: 'b', visible: unless('a') },
    ];
    const { form } = await build(fields, { value: { a: 'x', b: 'y' } });
    expect(names(form)).to.eql(['a', 'b']);
    form.setValue('b', '');
    expect(names(form)).to.eql(['a']);
  });

  const CITIES = { fr: ['Lyon', 'Nice'], de: ['Bonn'] };
  for (const kind of ['select', 'combobox', 'radio']) {
    for (const [how, options] of Object.entries({
      'a function': ({ country }) => CITIES[country],
      JSON: { field: 'country', cases: CITIES },
    })) {
      it(`follows the options of a ${kind} as ${how}, and drops a choice that has gone`, async () => {
        const { form, sent } = await build(
          [
            { name: 'country', type: 'select', options: ['fr', 'de'] },
            { name: 'city', type: kind, options },
            { name: 'part', type: 'select', options: { field: 'city', cases: { Lyon: [1] } } },
          ],
          { value: { country: 'fr', city: 'Lyon', part: 1 } },
        );
        const seen = record(form, 'change', ({ detail }) => detail.value);
        expect(field(form, 'city').value).to.equal('Lyon');
        form.focus();
        await press('d');
        expect(seen).to.eql([{ country: 'de', city: null, part: null }]);
        form.setValue('city', 'Bonn');
        form.requestSubmit();
        expect(sent[0].city).to.equal('Bonn');
        form.reset();
        expect([field(form, 'city').value, field(form, 'part').value]).to.eql(['Lyon', '1']);
      });
    }

    it(`keeps the value of a ${kind} for options that are still to come`, async () => {
      const fields = (options) => [{ name: 'a' }, { name: 'city', type: kind, options }];
      const { form } = await build(fields([]), { value: { city: 'Nice' } });
      await fill(form, 'a', 'x');
      for (const options of [CITIES.fr, [], CITIES.fr])
        await set(form, { fields: fields(options) });
      expect([field(form, 'city').value, form.value.city]).to.eql(['Nice', 'Nice']);
    });
  }

  it('logs a rule that throws once, and goes on', async () => {
    const broken = (values) => values.no.such;
    const errors = await loggedErrors(async () => {
      const { form, sent } = await build([{ name: 'a', visible: broken, required: broken }]);
      await fill(form, 'a', 'xy');
      await press('Enter');
      expect(sent).to.eql([{ a: 'xy' }]);
    });
    expect(errors.map((error) => /"a" failed in (\w+)/.exec(error)[1])).to.eql([
      'visible',
      'required',
    ]);
  });
});

describe("sash-form: the app's types", () => {
  let count = 0;
  /** An element that has nothing but `value`, and counts clicks. */
  const counter = () =>
    class extends HTMLElement {
      value = null;
      connectedCallback() {
        this.textContent = 'More';
        this.onclick = () => {
          this.value += this.step ?? 1;
          this.dispatchEvent(new Event('change'));
        };
      }
    };
  const slider = { tag: 'sash-slider', properties: ['max'], read: ({ value }) => Number(value) };
  const LEVEL = [{ name: 'n', type: 'level', label: 'Level', max: 8, min: 2 }];

  it('takes one from `types`, with only the properties that it lists', async () => {
    const { form, sent } = await build(LEVEL, { types: { level: slider }, value: { n: 3 } });
    const element = field(form, 'n');
    form.focus();
    await press('End');
    await set(form, { types: { level: { ...slider } } });
    form.requestSubmit();
    expect([sent, element.hasAttribute('min'), element.isConnected]).to.eql([
      [{ n: 8 }],
      false,
      true,
    ]);
  });

  for (const [how, give] of Object.entries({
    registerFieldType: () => registerFieldType('level', slider),
    'a container': (root) =>
      provide(root, new Container().register(FieldTypes, { useValue: { level: slider } })),
    '@lit/context': (root) => {
      new ContextProvider(root, {
        context: FieldTypes,
        initialValue: { level: slider },
      }).hostConnected();
    },
  })) {
    it(`takes one from ${how}, also late`, async () => {
      let page;
      await loggedErrors(async () => (page = await build(LEVEL, { value: { n: 3 } })));
      const { form, root, sent } = page;
      const undo = give(root);
      await form.updateComplete;
      form.requestSubmit();
      form.fields = [];
      undo?.();
      expect(sent).to.eql([{ n: 3 }]);
    });
  }

  it('prefers its own to a provided one, and that to a registered or built-in one', async () => {
    const { form, root } = await build([{ name: 'a' }]);
    const tag = async () => (await form.updateComplete, field(form, 'a').localName);
    const undo = registerFieldType('text', { tag: 'input' });
    expect(await tag()).to.equal('input');
    provide(
      root,
      new Container().register(FieldTypes, { useValue: { text: { tag: 'textarea' } } }),
    );
    expect(await tag()).to.equal('textarea');
    undo();
    form.types = { text: { tag: 'sash-textarea' } };
    expect(await tag()).to.equal('sash-textarea');
    expect(() => registerFieldType('bad', {})).to.throw(/"bad" needs a tag/);
  });

  it('labels, checks and submits a native control', async () => {
    const { form, sent } = await build(
      [{ name: 'a', type: 'plain', label: 'A', validate: (text) => (text === 'x' ? 'No x' : '') }],
      { types: { plain: { tag: 'input' } } },
    );
    await click(part(form, 'label'));
    await type('x');
    expect(part(form, 'error').textContent.trim()).to.equal('');
    await press('Tab');
    await until(() => part(form, 'error').textContent.trim() === 'No x');
    await press('Shift+Tab', 'End', 'y', 'Enter');
    expect(sent).to.eql([{ a: 'xy' }]);
  });

  it('loads a control on first use, once, and submit waits for it', async () => {
    const tag = `test-counter-${++count}`;
    const loads = [];
    const load = () => new Promise((resolve) => loads.push(resolve));
    const fields = ['a', 'b'].map((name) => ({ name, type: 'lazy', visible: { field: 'on' } }));
    const { form, sent } = await build(fields, { types: { lazy: { tag, load } }, value: { a: 2 } });
    expect(loads).to.have.length(0);
    form.setValue('on', true);
    form.requestSubmit();
    await queuedTasks();
    expect([loads.length, sent, form.checkValidity()]).to.eql([1, [], false]);
    customElements.define(tag, counter());
    loads[0]();
    await until(() => sent.length);
    expect(sent).to.eql([{ on: true, a: 2, b: null }]);
  });

  it('asks for a value and fires both events for a control that has only `value`', async () => {
    const tag = `test-counter-${++count}`;
    customElements.define(tag, counter());
    const { form, sent } = await build(
      [{ name: 'a', type: 'count', label: 'Count', required: true, step: 5 }],
      { types: { count: { tag, properties: ['step'] } } },
    );
    const events = record(form, 'input change');
    form.requestSubmit();
    expect(summary(form)[0]).to.match(/^Count: ./);
    await click(field(form, 'a'));
    form.requestSubmit();
    expect([sent, events]).to.eql([[{ a: 5 }], ['input', 'change']]);
  });

  it('shows and reports a failed load, and tries again on submit', async () => {
    const tag = `test-counter-${++count}`;
    let isOnline = false;
    const load = () => {
      if (!isOnline) throw new Error('Offline');
      customElements.define(tag, counter());
    };
    const { form, sent } = await build([], { types: { lazy: { tag, load } }, value: { a: 1 } });
    const events = record(form, 'fielderror', ({ detail }) => detail.error.cause.message);
    const errors = await loggedErrors(async () => {
      await set(form, { fields: [{ name: 'a', type: 'lazy', label: 'Count' }] });
      await until(() => cell(form, 'a').textContent === 'Count cannot be shown.');
      form.requestSubmit();
      await until(() => summary(form).length);
    });
    expect(errors[0]).to.match(/"a" could not load its control: Offline/);
    expect([sent, events]).to.eql([[], ['Offline', 'Offline']]);
    isOnline = true;
    form.requestSubmit();
    await until(() => sent.length);
    expect([sent, summary(form)]).to.eql([[{ a: 1 }], []]);
  });
});
