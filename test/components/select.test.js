import { html, render } from 'lit';
import {
  box,
  control,
  data,
  expect,
  focused,
  frames,
  isOnTop,
  mount,
  part,
  queuedTasks,
  record,
  settle,
  shadow,
  submissions,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press } from '../support/user.js';

const FRUIT = [
  'Apple',
  'Apricot',
  'Banana',
  'Blood orange',
  'Blueberry',
  'Cherry',
  'Édelweiss',
  'Fig',
  'Grape',
  'Kiwi',
  'Lemon',
  'Mango',
  'Pear',
];

const children = (labels) => labels.map((label) => `<sash-option>${label}</sash-option>`).join('');
const items = (labels) => labels.map((value) => ({ value, label: value }));
const shown = (select) => control(select).textContent.trim();
const active = (select) => control(select).ariaActiveDescendantElement;
const activeText = (select) => active(select)?.textContent.trim();
const chips = (select) =>
  [...select.shadowRoot.querySelectorAll('[part=chip]')].map((chip) => chip.textContent.trim());
const rows = (select) => [
  ...select.querySelectorAll('sash-option'),
  ...select.shadowRoot.querySelectorAll('[part=option]'),
];

/** The two ways to give a select its options. */
const SOURCES = {
  children: (select, labels) => (select.innerHTML = children(labels)),
  options: (select, labels) => (select.options = items(labels)),
};

for (const [source, fill] of Object.entries(SOURCES)) {
  async function page(attributes = '', labels = FRUIT) {
    const all = await mount(
      `<form id="form"><sash-select id="it" name="n" label="Fruit" ${attributes}></sash-select><button id="next">Go</button></form>`,
    );
    fill(all.it, labels);
    all.it.focus();
    return { ...all, log: record(all.form, 'input change'), sent: submissions(all.form) };
  }

  describe(`select with ${source}: the keys of a select-only combobox`, () => {
    // From "Banana": the keys, then whether it is open, the active option, the value, the focus.
    const TABLE = [
      ['ArrowDown', true, 'Banana', 'Banana'],
      ['Alt+ArrowDown', true, 'Banana', 'Banana'],
      ['ArrowUp', true, 'Banana', 'Banana'],
      ['Enter', true, 'Banana', 'Banana'],
      ['Space', true, 'Banana', 'Banana'],
      ['Home', true, 'Apple', 'Banana'],
      ['End', true, 'Pear', 'Banana'],
      ['c', false, undefined, 'Cherry'],
      ['Enter ArrowDown', true, 'Blood orange', 'Banana'],
      ['Enter ArrowUp ArrowUp ArrowUp', true, 'Apple', 'Banana'],
      ['End ArrowDown', true, 'Pear', 'Banana'],
      ['End Home', true, 'Apple', 'Banana'],
      ['Home PageDown', true, 'Lemon', 'Banana'],
      ['Home PageDown PageDown', true, 'Pear', 'Banana'],
      ['End PageUp', true, 'Banana', 'Banana'],
      ['Enter PageUp', true, 'Apple', 'Banana'],
      ['End Enter', false, undefined, 'Pear'],
      ['End Space', false, undefined, 'Pear'],
      ['End Alt+ArrowUp', false, undefined, 'Pear'],
      ['End Escape', false, undefined, 'Banana'],
      ['End Tab', false, undefined, 'Pear', 'next'],
      ['Enter Tab', false, undefined, 'Banana', 'next'],
      ['Enter b', true, 'Blood orange', 'Banana'],
      ['Enter b b b', true, 'Banana', 'Banana'],
      ['Enter b l u', true, 'Blueberry', 'Banana'],
      ['Enter b l o o d Space o', true, 'Blood orange', 'Banana'],
      ['Enter e', true, 'Édelweiss', 'Banana'],
      ['Enter z', true, 'Banana', 'Banana'],
    ];
    for (const [keys, open, activeOption, value, focus = 'it'] of TABLE) {
      it(keys, async () => {
        const { it, log, sent } = await page('value="Banana"');
        await press(...keys.split(' '));
        expect([it.open, activeText(it), it.value, focused()]).to.eql([
          open,
          activeOption,
          value,
          focus,
        ]);
        expect([control(it).ariaExpanded, shown(it)]).to.eql([String(open), value]);
        expect([log, sent]).to.eql([value === 'Banana' ? [] : ['input', 'change'], []]);
        await settle();
        if (open) expect(isOnTop(active(it))).to.equal(true);
      });
    }
  });

  describe(`select with ${source}`, () => {
    it('opens, picks and closes by pointer, and keeps focus', async () => {
      const { it, log, next } = await page();
      const toggles = record(it, 'toggle', ({ newState }) => newState);
      next.focus();
      await click(it.shadowRoot.getElementById('box'));
      await hover(rows(it)[1]);
      expect([activeText(it), rows(it)[0].ariaSelected]).to.eql(['Apricot', 'true']);
      expect(box(surface(it)).width).to.be.closeTo(box(it).width, 1);
      await click(rows(it)[2]);
      await settle();
      expect([it.open, it.value, focused(), log]).to.eql([
        false,
        'Banana',
        'it',
        ['input', 'change'],
      ]);
      for (const dismiss of [part(it, 'box'), [innerWidth - 2, 2]]) {
        await click(part(it, 'box'));
        await click(dismiss);
      }
      await settle();
      expect(toggles.join()).to.equal('open,closed,open,closed,open,closed');
    });

    it('shows its placeholder, which does not meet required, and is cleared back to it', async () => {
      const { it, form, log } = await page('placeholder="Choose" required clearable');
      const state = () => [
        shown(it),
        it.value,
        data(form),
        it.validity.valueMissing,
        !!part(it, 'clear-button'),
      ];
      expect(state()).to.eql(['Choose', '', 'n=', true, false]);
      for (const clear of [() => click(part(it, 'clear-button')), () => press('Delete')]) {
        await press('End', 'Enter');
        expect(state()).to.eql(['Pear', 'Pear', 'n=Pear', false, true]);
        await clear();
        expect(state()).to.eql(['Choose', '', 'n=', true, false]);
        expect([it.open, focused(), log.splice(0).length]).to.eql([false, 'it', 4]);
      }
    });

    it('with multiple, toggles options, stays open, and removes chips', async () => {
      const { it, form, log } = await page('multiple clearable');
      await press('End', 'Space', 'Home', 'Enter', 'ArrowDown', 'Space');
      await click(rows(it)[2]);
      await click(rows(it)[1]);
      expect([it.open, it.value, chips(it)]).to.eql([
        true,
        ...Array(2).fill(['Apple', 'Banana', 'Pear']),
      ]);
      expect([data(form), log.length]).to.eql(['n=Apple&n=Banana&n=Pear', 10]);
      await press('Escape', 'Backspace');
      await click(part(it, 'chip-remove-button'));
      expect([it.open, it.value, focused()]).to.eql([false, ['Banana'], 'it']);
      await click(part(it, 'clear-button'));
      expect([it.value, data(form), log.length]).to.eql([[], '', 16]);
    });

    it('keeps a value until its option arrives', async () => {
      for (const [attributes, value] of [
        ['', 'Fig'],
        ['multiple', ['Fig', 'Kiwi']],
      ]) {
        const { it, form, log } = await page(attributes, []);
        it.value = value;
        expect(data(form)).to.equal('');
        fill(it, ['Apple']);
        expect(data(form)).to.equal('');
        fill(it, FRUIT);
        expect([it.value, new FormData(form).getAll('n'), log]).to.eql([value, [value].flat(), []]);
      }
    });

    it('with multiple, still waits for a value after the user has chosen another', async () => {
      const { it } = await page('multiple', ['Apple', 'Fig']);
      it.value = ['Kiwi'];
      await press('Enter', 'Enter');
      fill(it, FRUIT);
      expect(it.value).to.eql(['Apple', 'Kiwi']);
    });

    it('can depend on another select', async () => {
      const CITIES = { DE: ['Berlin', 'Other'], FR: ['Paris', 'Lyon', 'Other'], IT: ['Rome'] };
      const { country, city, form } = await mount(`<form id="form">
        <sash-select id="country" name="country">${children(Object.keys(CITIES))}</sash-select>
        <sash-select id="city" name="city" placeholder="City" required></sash-select></form>`);
      fill(city, CITIES.DE);
      country.addEventListener('change', () => fill(city, CITIES[country.value]));
      const seen = record(form, 'change', () => [data(form), city.validity.valid]);
      city.focus();
      await press('End', 'Enter', 'Shift+Tab', 'f', 'End', 'Enter', 'Tab', 'r');
      expect(seen).to.eql([
        ['country=DE&city=Other', true],
        ['country=FR&city=Other', true],
        ['country=IT&city=', false],
        ['country=IT&city=Rome', true],
      ]);
    });

    it('takes new options while it is open', async () => {
      const { it } = await page('value="Fig"');
      await press('Enter', 'ArrowDown');
      fill(it, ['Date', 'Fig', 'Grape']);
      await frames(1);
      expect([activeText(it), it.value]).to.eql(['Grape', 'Fig']);
      fill(it, []);
      await frames(1);
      expect(surface(it).textContent.trim()).to.equal('No options');
      await press('ArrowDown', 'Enter');
      expect(it.open).to.equal(false);
    });

    it('renders nothing of its options until it opens', async () => {
      const { it } = await page();
      await frames();
      expect([surface(it), rows(it).filter((row) => row.shadowRoot || row.part.length)]).to.eql([
        null,
        [],
      ]);
    });
  });
}

describe('select', () => {
  const MIXED = `<sash-select id="it">
    <sash-option disabled>A</sash-option><sash-option id="b">B</sash-option>
    <sash-option-group label="Off" disabled><sash-option id="c">C</sash-option></sash-option-group>
    <sash-option hidden>D</sash-option><sash-option style="display: none">D</sash-option>
    <sash-option-group label="On"><sash-option id="e" value="5"><i slot="start">*</i><b>E</b> e<small slot="description">More</small></sash-option></sash-option-group>
  </sash-select>`;

  it('passes over disabled and hidden options, and reads rich ones as text', async () => {
    const { it, c, e } = await mount(MIXED);
    expect(it.value).to.equal('B');
    it.focus();
    await press('Home');
    expect(active(it).id).to.equal('b');
    await click(c);
    expect([it.open, it.value]).to.eql([true, 'B']);
    await press('ArrowDown');
    expect(active(it).id).to.equal('e');
    await click(e.querySelector('b'));
    expect([it.value, shown(it), e.matches(':state(selected)')]).to.eql(['5', 'E e', true]);
  });

  it('groups options given as data, takes numbers, and keeps text as text', async () => {
    const { it } = await mount('<sash-select id="it"></sash-select>');
    it.options = [
      { value: 1, label: '<b>One</b>', group: 'Odd' },
      { value: 2, group: 'Even', disabled: true },
      { value: 3, label: 'Three', group: 'Odd' },
    ];
    it.value = 3;
    it.show();
    const groups = [...surface(it).querySelectorAll('[role=group]')].map((group) =>
      [...group.children].map((row) => row.textContent.trim()),
    );
    expect([it.value, groups]).to.eql([
      '3',
      [
        ['Odd', '<b>One</b>', 'Three'],
        ['Even', '2'],
      ],
    ]);
  });

  it('says what is wrong with bad options', async () => {
    const { it } = await mount('<sash-select id="it"></sash-select>');
    for (const bad of ['a', ['a'], [null], {}]) {
      expect(() => (it.options = bad)).to.throw('<sash-select>: options must be an array');
    }
    expect(() => it.add(document.createElement('p'))).to.throw('add() takes a sash-option');
  });

  it('follows its value when a template reuses option elements', async () => {
    const { root } = await mount('');
    const draw = (value, list) =>
      render(
        html`<sash-select .value=${value}
          >${list.map((each) => html`<sash-option value=${each}>${each}</sash-option>`)}</sash-select
        >`,
        root,
      );
    draw('b', ['a', 'b']);
    const select = root.firstElementChild;
    draw('b', ['b', 'c', 'a']);
    await queuedTasks();
    expect([select.value, select.selectedIndex, shown(select)]).to.eql(['b', 0, 'b']);
  });

  it('finds options that come through a slot', async () => {
    const { host } = await mount(`<div id="host">${children(['A', 'B'])}</div>`);
    const { it } = shadow(host, '<sash-select id="it"><slot></slot></sash-select>');
    host.insertAdjacentHTML('beforeend', '<sash-option selected>C</sash-option>');
    await until(() => shown(it) === 'C');
    it.show();
    await click(host.children[1]);
    expect(it.value).to.equal('B');
    host.children[1].firstChild.data = 'New';
    await until(() => shown(it) === 'New');
  });

  it('cuts a long label short in place of widening its grid', async () => {
    const { it } = await mount(
      `<div style="display: grid; width: 320px"><sash-select id="it">${children(['Long '.repeat(40)])}</sash-select></div>`,
    );
    expect(box(part(it, 'box')).width).to.equal(320);
  });

  it('is a layer: whole in a clipping dialog, and closed by its own Escape', async () => {
    const { it, dialog } = await mount(
      `<sash-dialog id="dialog" label="D" closedby="any" open><div style="overflow: hidden; contain: paint"><sash-select id="it">${children(FRUIT)}</sash-select></div></sash-dialog>`,
    );
    for (const dismiss of [() => press('Escape'), () => click(nowhere())]) {
      await click(it);
      await settle();
      expect(isOnTop(rows(it)[4])).to.equal(true);
      await dismiss();
      expect([it.open, dialog.open]).to.eql([false, true]);
    }
    it.show();
    dialog.close();
    expect(it.open).to.equal(false);
  });

  it('closes when it is disabled or removed, and can be kept shut', async () => {
    const { it, set } = await mount(
      `<fieldset id="set"><sash-select id="it" open>${children(FRUIT)}</sash-select></fieldset>`,
    );
    expect(surface(it).matches(':popover-open')).to.equal(true);
    set.disabled = true;
    expect(it.open).to.equal(false);
    set.disabled = false;
    it.show();
    set.append(it);
    expect(it.open).to.equal(false);
    it.addEventListener('beforetoggle', (event) => event.preventDefault());
    await click(it);
    expect([it.open, control(it).ariaExpanded]).to.eql([false, 'false']);
  });

  it('takes focus from its label, and is not named after its options', async () => {
    const { a, b } = await mount(`<sash-select id="a" label="Own"></sash-select>
      <label>Around <sash-select id="b">${children(FRUIT)}</sash-select></label>`);
    await click(part(a, 'label'));
    expect([focused(), a.open, control(b).ariaLabel]).to.eql(['a', false, 'Around']);
    await click(part(b, 'box'));
    await click(rows(b)[1]);
    expect([b.value, b.open]).to.eql(['Apricot', false]);
  });

  it('takes what the browser fills in', async () => {
    const { it, root } = await mount(
      `<sash-select id="it" autocomplete="country">${children(['DE', 'FR'])}</sash-select>`,
    );
    const log = record(root, 'input change');
    const native = it.shadowRoot.querySelector('select[autocomplete=country]');
    native.value = 'FR';
    native.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    native.dispatchEvent(new Event('change', { bubbles: true }));
    expect([it.value, log]).to.eql(['FR', ['input', 'change']]);
  });
});
