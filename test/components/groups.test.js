import {
  control,
  data,
  expect,
  focused,
  frames,
  message,
  mount,
  record,
  shadow,
} from '../support/page.js';
import { click, press } from '../support/user.js';

const members = (tag, extra = {}) =>
  [...'abcd']
    .map((id) => `<div><${tag} id="${id}" value="${id}" ${extra[id] ?? ''}>${id}</${tag}></div>`)
    .join('');

async function page(kind, attributes = '', extra = {}) {
  const all = await mount(`<form id="form"><input id="before">
    <sash-${kind}-group id="it" name="n" label="Pick" ${attributes}>${members(`sash-${kind}`, extra)}</sash-${kind}-group>
    <button id="after">Go</button></form>`);
  all.before.focus();
  return { ...all, log: record(all.it, 'input change') };
}

describe('radio group: the keys of the radio group pattern', () => {
  // The group's attributes and the keys, then the focus and the value. "c" is disabled.
  const TABLE = [
    ['', 'Tab', 'a', ''],
    ['', 'Tab Tab', 'after', ''],
    ['', 'Tab Space', 'a', 'a'],
    ['', 'Tab Space Space', 'a', 'a'],
    ['', 'Tab ArrowDown', 'b', 'b'],
    ['', 'Tab ArrowRight ArrowRight', 'd', 'd'],
    ['', 'Tab ArrowUp', 'd', 'd'],
    ['', 'Tab ArrowLeft ArrowDown', 'a', 'a'],
    ['', 'Tab ArrowDown Tab Shift+Tab', 'b', 'b'],
    ['value="b"', 'Tab', 'b', 'b'],
    ['value="b"', 'Tab Shift+Tab', 'before', 'b'],
    ['value="c"', 'Tab', 'a', 'c'],
    ['dir="rtl"', 'Tab ArrowLeft', 'b', 'b'],
    ['dir="rtl"', 'Tab ArrowRight', 'd', 'd'],
    ['disabled', 'Tab', 'after', ''],
  ];
  for (const [attributes, keys, focus, value] of TABLE) {
    it(`${keys} ${attributes}`, async () => {
      const { it } = await page('radio', attributes, { c: 'disabled' });
      await press(...keys.split(' '));
      expect([focused(), it.value]).to.eql([focus, value]);
    });
  }

  for (const hide of ['hidden', 'inert', 'style="visibility: hidden"']) {
    it(`is reached if its checked radio button is in an element with ${hide}`, async () => {
      const { a } = await page('radio', 'value="a"');
      a.parentElement.setAttribute(...`${hide}=`.replaceAll('"', '').split('='));
      await press('Tab');
      expect(focused()).to.equal('b');
    });
  }

  it('is one tab stop inside a focus trap', async () => {
    await mount(
      `<sash-dialog label="D" open><sash-radio-group value="b">${members('sash-radio')}</sash-radio-group></sash-dialog>`,
    );
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await press(key);
      stops.push(focused());
    }
    expect(stops.filter((stop) => stop.length === 1)).to.eql(['b', 'b']);
  });
});

describe('radio group', () => {
  it('has one value, which follows the user, a script and a reset', async () => {
    const { it, form, d, log, b } = await page('radio', 'value="b"');
    const state = () => [it.value, data(form), log.splice(0)];
    await click(d);
    expect([...state(), b.checked]).to.eql(['d', 'n=d', ['input', 'change'], false]);
    it.value = 'a';
    expect(state()).to.eql(['a', 'n=a', []]);
    it.value = 'no such';
    expect(state()).to.eql(['a', 'n=a', []]);
    it.value = null;
    expect(state()).to.eql(['', '', []]);
    form.reset();
    expect(state()).to.eql(['b', 'n=b', []]);
  });

  it('tells each radio button its place', async () => {
    const { it, a, d } = await page('radio');
    a.remove();
    await frames(1);
    expect([control(it).role, control(d).ariaPosInSet, control(d).ariaSetSize]).to.eql([
      'radiogroup',
      '3',
      '3',
    ]);
  });
});

describe('checkbox group', () => {
  it('has a tab stop and an entry for each checkbox', async () => {
    const { it, form, log } = await page('checkbox', '', { b: 'disabled checked' });
    await press('Tab', 'Space', 'Tab', 'Tab', 'Space');
    expect([it.value, data(form), log.length]).to.eql([['a', 'b', 'd'], 'n=a&n=d', 4]);
    it.value = ['c', 'no such'];
    expect([it.value, data(form), log.length]).to.eql([['c'], 'n=c', 4]);
    form.reset();
    expect(it.value).to.eql(['b']);
  });

  it('leaves a checkbox with a name of its own to submit itself', async () => {
    const { form } = await page('checkbox', '', { a: 'name="own" checked', b: 'checked' });
    expect(data(form)).to.equal('n=b&own=a');
  });
});

for (const [kind, value] of Object.entries({ radio: 'c', checkbox: ['c'] })) {
  describe(`${kind} group`, () => {
    it('with required, stops a submit, says why, and is met by any one', async () => {
      const { it, after, c } = await page(kind, 'required');
      await click(after);
      expect([focused(), it.matches(':state(user-invalid)')]).to.eql(['a', true]);
      expect(message(it)).to.equal(it.validationMessage);
      await click(c);
      expect([it.validity.valid, message(it)]).to.eql([true, '']);
    });

    it('keeps its value when members come late, are replaced or leave', async () => {
      const { it, form } = await page(kind);
      it.replaceChildren();
      it.value = value;
      for (let round = 0; round < 2; round++) {
        it.innerHTML = members(`sash-${kind}`);
        expect([data(form), it.value]).to.eql(['n=c', value]);
      }
      it.querySelector('#c').remove();
      expect(data(form)).to.equal('');
    });

    it('takes members that come through a slot', async () => {
      const { host, c } = await mount(`<div id="host">${members(`sash-${kind}`)}</div>`);
      const { it } = shadow(host, `<sash-${kind}-group id="it"><slot></slot></sash-${kind}-group>`);
      await click(c);
      expect(it.value).to.eql(value);
    });

    it('clears its error on an edit', async () => {
      const { it, a } = await page(kind, 'error="No"');
      await click(a);
      expect(it.error).to.equal('');
    });
  });
}
