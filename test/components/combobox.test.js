import { html } from 'lit';
import { violationsIn } from '../support/axe.js';
import {
  FRUIT,
  WAYS,
  active,
  activeText,
  chips,
  comboboxPage,
  items,
  listed,
  notice,
  paste,
  rows,
  spoken,
  text,
} from '../support/combobox.js';
import { loggedErrors } from '../support/console.js';
import {
  box,
  control,
  data,
  expect,
  focused,
  isOnTop,
  message,
  mount,
  part,
  queuedTasks,
  record,
  settle,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press, type } from '../support/user.js';

for (const [way, fill] of Object.entries(WAYS)) {
  async function page(attributes, labels = FRUIT) {
    const all = await comboboxPage(attributes);
    fill(all.it, labels);
    return all;
  }

  describe(`combobox with ${way}: the keys of an editable combobox`, () => {
    // The keys, then whether it is open, the active option, the text, the value, the focus.
    const TABLE = [
      ['ArrowDown', true, 'Apple', '', ''],
      ['ArrowUp', true, 'Pineapple', '', ''],
      ['Alt+ArrowDown', true, undefined, '', ''],
      ['ArrowDown Alt+ArrowUp', false, undefined, '', ''],
      ['ArrowDown ArrowDown', true, 'Apricot', '', ''],
      ['ArrowDown ArrowUp', true, 'Pineapple', '', ''],
      ['ArrowUp ArrowDown', true, 'Apple', '', ''],
      ['ArrowDown PageDown', true, 'Pineapple', '', ''],
      ['ArrowUp PageUp', true, 'Apple', '', ''],
      ['ArrowUp Enter', false, undefined, 'Pineapple', 'pineapple'],
      ['ArrowUp Enter ArrowDown', true, 'Pineapple', 'Pineapple', 'pineapple'],
      ['ArrowUp Escape', false, undefined, '', ''],
      ['ArrowUp Tab', false, undefined, 'Pineapple', 'pineapple', 'next'],
      ['Alt+ArrowDown Tab', false, undefined, '', '', 'next'],
      ['a p', true, undefined, 'ap', ''],
      ['a p ArrowDown ArrowDown ArrowDown', true, 'Pineapple', 'ap', ''],
      ['a p ArrowDown p', true, undefined, 'app', ''],
      ['a p Enter', true, 'Apple', 'ap', ''],
      ['a p Escape', false, undefined, 'ap', ''],
      ['a p Escape ArrowUp', true, 'Pineapple', 'ap', ''],
      ['a p ArrowDown ArrowLeft', true, undefined, 'ap', ''],
      ['p ArrowDown Home a', true, undefined, 'ap', ''],
      ['a Home ArrowDown End p', true, undefined, 'ap', ''],
      ['d Space o', true, 'Blood orange', 'd o', ''],
      ['b a n Enter', false, undefined, 'Banana', 'banana'],
      ['a p p l e Enter', false, undefined, 'Apple', 'apple'],
      ['a p p l e Tab', false, undefined, 'Apple', 'apple', 'next'],
    ];
    for (const [keys, open, activeOption, shown, value, focus = 'it'] of TABLE) {
      it(keys, async () => {
        const { it, log, sent } = await page();
        await press(...keys.split(' '));
        expect([it.open, activeText(it), text(it), it.value, focused()]).to.eql([
          open,
          activeOption,
          shown,
          value,
          focus,
        ]);
        expect(control(it).ariaExpanded).to.equal(String(open));
        expect([log, sent]).to.eql([value ? ['input', 'change'] : [], []]);
        if (!activeOption) return;
        await settle();
        expect(isOnTop(active(it))).to.equal(true);
      });
    }
  });

  describe(`combobox with ${way}`, () => {
    it('filters as the user types, and tells how many options are left', async () => {
      const { it } = await page();
      await type('AP');
      expect([listed(it), spoken(it)]).to.eql([['Apple', 'Apricot', 'Pineapple'], '3 options']);
      await type('x');
      expect([listed(it), notice(it), spoken(it)]).to.eql([[], 'No options', 'No options']);
      await press('Backspace', 'Backspace', 'Backspace');
      await type('creme');
      expect([listed(it), spoken(it)]).to.eql([['Crème brûlée'], '1 option']);
    });

    it('ignores case, accents, spaces and the order of words', async () => {
      const CASES = [
        ['São Paulo', ' PAULO\u00a0 sao '],
        ['Zurich', 'zÜr'],
        ['Ne\u0301e', 'née'],
        ['Łódź', 'lodz'],
        ['Straße', 'STRASSE'],
        ['İzmir', 'izm'],
        ['Tromsø', 'tromso'],
        ['Côte d’Ivoire', "d'iv"],
        ['Αθήνας', 'ΑΘΗΝΑΣ'],
        ['Tokyo', 'ＴＯＫ'],
        ['C++ (new)', '+ ('],
      ];
      const { it } = await page(
        '',
        CASES.map(([label]) => label),
      );
      for (const [label, query] of CASES) {
        paste(it, query);
        expect(listed(it), query).to.eql([label]);
      }
    });

    it('opens, picks and closes by pointer, and keeps focus', async () => {
      const { it, log, next } = await page('value="apple"');
      next.focus();
      await click(control(it));
      expect([listed(it), activeText(it), rows(it)[0].ariaSelected]).to.eql([
        FRUIT,
        'Apple',
        'true',
      ]);
      await type('b');
      await hover(rows(it)[1]);
      expect([text(it), activeText(it)]).to.eql(['b', 'Blood orange']);
      expect(box(surface(it)).width).to.be.closeTo(box(it).width, 1);
      await click(rows(it)[0]);
      expect([it.open, it.value, text(it), focused()]).to.eql([false, 'banana', 'Banana', 'it']);
      await click(part(it, 'expand-button'));
      expect(listed(it)).to.eql(FRUIT);
      await click(nowhere());
      expect([it.open, it.value, log]).to.eql([false, 'banana', ['input', 'change']]);
    });

    it('keeps text that is no option, and is invalid until it is put right', async () => {
      const { it, form, log, sent, next } = await page('value="apple"');
      control(it).select();
      await type('Bananx');
      await press('Escape');
      await click(next);
      expect([text(it), it.value, it.validity.badInput, sent]).to.eql(['Bananx', '', true, []]);
      expect([message(it), focused()]).to.eql(['Please choose an option from the list.', 'it']);
      await press('End', 'Backspace', 'Enter');
      expect([data(form), it.validity.valid, message(it)]).to.eql(['n=banana', true, '']);
      expect(log).to.eql(['input', 'change', 'input', 'change']);
    });

    it('loses its value when its text is deleted, or by its clear button', async () => {
      const { it, form, log } = await page('clearable required');
      const byKeys = () => press('Control+a', 'Backspace', 'Tab');
      for (const clear of [() => click(part(it, 'clear-button')), byKeys]) {
        it.value = 'apple';
        await clear();
        expect([text(it), data(form), it.validity.valueMissing]).to.eql(['', 'n=', true]);
        expect([log.splice(0), part(it, 'clear-button')]).to.eql([['input', 'change'], null]);
      }
    });

    it('with multiple, makes chips in the order of choosing, and removes them', async () => {
      const { it, form, log, sent } = await page('multiple clearable');
      await type('pine');
      await press('Enter');
      expect([it.open, text(it), listed(it)]).to.eql([true, '', FRUIT]);
      for (const index of [2, 0, 1, 2]) await click(rows(it)[index]);
      expect(chips(it)).to.eql(['Pineapple', 'Apple', 'Apricot']);
      expect([data(form), log.length]).to.eql(['n=pineapple&n=apple&n=apricot', 10]);
      expect(control(it).ariaDescribedByElements[0].textContent).to.equal(chips(it).join(', '));
      await press('x', 'Backspace', 'Escape');
      expect([it.value.length, !!part(it, 'clear-button')]).to.eql([3, true]);
      await press('Backspace');
      await click(part(it, 'chip-remove-button'));
      expect([it.value, it.open, focused()]).to.eql([['apple'], false, 'it']);
      await click(part(it, 'clear-button'));
      expect([it.value, data(form), log.length, sent]).to.eql([[], '', 16, []]);
    });

    it('with freetext, has what is typed as its value, and submits on Enter', async () => {
      const { it, form, log, sent } = await page('freetext');
      await type(' Ban ');
      expect([text(it), data(form), listed(it)]).to.eql([' Ban ', 'n=Ban', ['Banana']]);
      await press('Enter');
      expect([log.splice(0).slice(4), sent, it.open]).to.eql([
        ['input', 'change'],
        ['n=Ban'],
        false,
      ]);
      await press('a', 'ArrowDown', 'Enter', 'Tab');
      expect([text(it), it.value, sent.length]).to.eql(['Banana', 'banana', 1]);
      expect(log).to.eql(['input', 'input', 'change']);
    });

    it('with freetext, takes the option whose label is typed', async () => {
      const { it } = await page('freetext');
      await type('creme brulee');
      await press('Tab');
      expect([text(it), it.value]).to.eql(['Crème brûlée', 'crème brûlée']);
    });

    it('with freetext and multiple, makes a chip of each text, once', async () => {
      const { it, sent } = await page('freetext multiple');
      for (const typed of ['Fig', 'APPLE', 'Fig ']) {
        await type(typed);
        await press('Enter');
      }
      await type('Kiwi');
      await press('Tab');
      expect([it.value, chips(it), text(it), sent]).to.eql([
        ['Fig', 'apple', 'Kiwi'],
        ['Fig', 'Apple', 'Kiwi'],
        '',
        [],
      ]);
    });

    it('keeps a value until its option arrives', async () => {
      for (const [attributes, value] of [
        ['', 'banana'],
        ['multiple', ['banana', 'apple']],
      ]) {
        const { it, form, log } = await page(attributes, []);
        it.value = value;
        fill(it, ['Fig']);
        expect(data(form)).to.equal('');
        fill(it, FRUIT);
        expect([it.value, new FormData(form).getAll('n'), log]).to.eql([value, [value].flat(), []]);
        await until(() => (chips(it)[0] ?? text(it)) === 'Banana');
      }
    });

    it('keeps the text and the active option when the options are replaced', async () => {
      const { it } = await page();
      await press('a', 'p', 'ArrowUp');
      fill(it, ['Grape', 'Fig', 'Pineapple']);
      await until(() => listed(it).join() === 'Grape,Pineapple');
      expect([text(it), activeText(it)]).to.eql(['ap', 'Pineapple']);
    });

    it('goes back to its default on reset, whatever is typed', async () => {
      const { it, form } = await page('value="banana"');
      await press('x', 'Tab');
      form.reset();
      expect([text(it), data(form), it.validity.valid, message(it)]).to.eql([
        'Banana',
        'n=banana',
        true,
        '',
      ]);
    });

    it('asks a custom filter, and falls back to its own if that throws', async () => {
      const { it } = await page();
      it.filter = ({ value }, query) => value.startsWith(query);
      await type('ap');
      expect(listed(it)).to.eql(['Apple', 'Apricot']);
      const errors = await loggedErrors(() => {
        it.filter = () => {
          throw new Error('Broken');
        };
      });
      expect([errors, listed(it).length, text(it)]).to.eql([['Broken'], 3, 'ap']);
    });

    it('passes axe closed, open and empty', async () => {
      const { it, root } = await page('multiple clearable hint="Any" value="apple"');
      expect(await violationsIn(root)).to.eql([]);
      for (const keys of [['a', 'ArrowDown'], ['x']]) {
        await press(...keys);
        await settle();
        expect(it.open).to.equal(true);
        expect(await violationsIn(root)).to.eql([]);
      }
    });
  });
}

describe('combobox', () => {
  const page = (attributes) => comboboxPage(attributes, { options: items(FRUIT) });

  it('hides groups without a match, and passes over disabled options', async () => {
    const { children, items } = await mount(`
      <sash-combobox id="children" label="A">
        <sash-option-group label="France">
          <sash-option disabled>Lille</sash-option><sash-option>Lyon</sash-option>
        </sash-option-group>
        <sash-option-group label="Japan"><sash-option>Kyoto</sash-option></sash-option-group>
        <sash-option-group label="Peru" disabled><sash-option>Lima</sash-option></sash-option-group>
        <sash-option hidden>Lost</sash-option>
      </sash-combobox>
      <sash-combobox id="items" label="B"></sash-combobox>
      <button>Keeps Tab in the page, to which Firefox would give no focus back</button>`);
    items.options = [
      { value: 'Lille', group: 'France', disabled: true },
      { value: 'Kyoto', group: 'Japan' },
      { value: 'Lima', group: 'Peru', disabled: true },
      { value: 'Lyon', group: 'France' },
    ];
    for (const it of [children, items]) {
      it.focus();
      await press('l', 'ArrowDown', 'ArrowDown');
      const groups = [...it.children, ...it.shadowRoot.querySelectorAll('[role=group]')]
        .filter((each) => each.checkVisibility())
        .map((each) => each.label ?? each.ariaLabel);
      expect([groups, listed(it), activeText(it)]).to.eql([
        ['France', 'Peru'],
        ['Lille', 'Lyon', 'Lima'],
        'Lyon',
      ]);
      await click(rows(it)[0]);
      expect([it.open, rows(it)[0].ariaDisabled]).to.eql([true, 'true']);
      await press('i', 'm', 'a', 'Tab');
      expect([it.value, it.validity.badInput]).to.eql(['', true]);
      await settle();
    }
  });

  it('lets an option that it has filtered out show in another list', async () => {
    const { it, other } = await mount(`
      <sash-combobox id="it" label="A"><sash-option>Fig</sash-option></sash-combobox>
      <sash-select id="other" label="B"></sash-select>`);
    it.focus();
    await press('x', 'Escape');
    other.append(it.firstElementChild);
    other.show();
    await until(() => other.firstElementChild.checkVisibility());
  });

  it('renders rows by a template, which gets the item as it was given', async () => {
    const { it } = await comboboxPage('', {
      options: [
        { value: 1, label: 'Ada', team: 'Engines' },
        { value: 2, label: 'Alan', team: 'Codes' },
      ],
      renderOption: ({ label, team }, query) =>
        html`<b class="active">${label}</b> ${team + query}`,
    });
    await press('a', 'ArrowUp');
    expect([listed(it), activeText(it)]).to.eql([['Ada Enginesa', 'Alan Codesa'], 'Alan Codesa']);
    await click(rows(it)[1].querySelector('b'));
    expect([it.value, text(it)]).to.eql(['2', 'Alan']);
  });

  it('shows the label where a template throws', async () => {
    const { it } = await page();
    it.renderOption = () => {
      throw new Error('Broken');
    };
    const errors = await loggedErrors(async () => {
      await type('ban');
      expect(listed(it)).to.eql(['Banana']);
      await press('Enter');
    });
    expect([errors[0], it.value]).to.eql(['Broken', 'banana']);
  });

  it('shows labels, groups, typed text and the strings of a template as text', async () => {
    const markup = '<img src=x>';
    const { it } = await comboboxPage('multiple freetext', {
      options: [{ value: '__proto__', label: markup, group: markup }],
      renderOption: ({ label }) => label,
    });
    await press('ArrowDown', 'Enter');
    expect([listed(it), part(it, 'group-label').textContent.trim()]).to.eql([[markup], markup]);
    paste(it, '<img>');
    await press('Enter');
    expect([chips(it), it.shadowRoot.querySelector('img')]).to.eql([[markup, '<img>'], null]);
  });

  it('names itself in an error about bad input', async () => {
    const { it } = await page();
    for (const [name, value] of Object.entries({
      options: ['Fig'],
      source: '/url',
      filter: 'prefix',
      renderOption: {},
    })) {
      expect(() => (it[name] = value)).to.throw(TypeError, `<sash-combobox>: ${name} must be`);
    }
    expect(it.length).to.equal(FRUIT.length);
  });

  it('submits on Enter only once its list is closed, and not without a required value', async () => {
    const { it, sent } = await page('required');
    await press('Enter');
    expect([sent, it.validity.valueMissing]).to.eql([[], true]);
    expect(message(it)).not.to.equal('');
    await press('ArrowDown', 'Enter', 'Enter');
    expect(sent).to.eql(['n=apple']);
  });

  it('keeps what is typed when a framework writes the value back', async () => {
    const { it } = await page('value="apple"');
    it.addEventListener('change', ({ target: { value } }) => (it.value = value));
    await press('End', 'x');
    it.value = 'apple';
    await press('Tab');
    expect([text(it), it.validity.badInput]).to.eql(['Applex', true]);
    await queuedTasks();
    it.value = '';
    expect([text(it), it.validity.valid]).to.eql(['', true]);
  });

  it('keeps unmatched text when a framework that has written back before does so late', async () => {
    const { it } = await page();
    it.addEventListener('change', () => (it.value = 'apple'), { once: true });
    await press('ArrowDown', 'Enter', 'End', 'x', 'Tab');
    await queuedTasks();
    it.value = '';
    expect(text(it)).to.equal('Applex');
    it.value = '';
    expect(text(it)).to.equal('');
  });

  for (const empty of ['', null]) {
    it(`lets a script clear unmatched text with ${JSON.stringify(empty)}`, async () => {
      const { it } = await page('value="apple"');
      await press('End', 'x', 'Tab');
      await queuedTasks();
      it.value = empty;
      expect([text(it), it.validity.valid]).to.eql(['', true]);
    });
  }

  for (const [attributes, typed] of [
    ['', 'Banana'],
    ['', 'zzz'],
    ['', ' '],
    ['multiple', 'Banana'],
    ['multiple freetext', 'Fig'],
  ]) {
    it(`is not submitted with its old value under the text "${typed}" [${attributes}]`, async () => {
      const { it, form, sent } = await page(`value="apple" ${attributes}`);
      // From here on messages are due.
      await press('End', 'x', 'Backspace', 'Tab');
      it.focus();
      control(it).select();
      await type(typed);
      expect([form.checkValidity(), message(it), control(it).ariaInvalid]).to.eql([
        false,
        '',
        'false',
      ]);
      expect(it.validationMessage).to.match(/^Please/);
      form.requestSubmit();
      expect([sent, message(it), text(it)]).to.eql([[], it.validationMessage, typed]);
      paste(it, it.multiple ? ' ' : 'Apple');
      form.requestSubmit();
      expect([sent, message(it)]).to.eql([['n=apple'], '']);
    });
  }

  it('can be neither opened nor edited while read-only', async () => {
    const { it, form, log } = await page('readonly multiple clearable value="apple"');
    await click(control(it));
    await press('ArrowDown', 'b', 'Backspace');
    expect([it.open, text(it), data(form), log]).to.eql([false, '', 'n=apple', []]);
    it.show();
    await click(rows(it)[1]);
    expect(it.value).to.eql(['apple']);
  });

  it('leaves alone a key that a listener has cancelled', async () => {
    const { it, form } = await page();
    form.addEventListener('keydown', (event) => event.preventDefault());
    await press('ArrowDown');
    expect(it.open).to.equal(false);
  });

  it('takes what the browser fills in', async () => {
    const { it, next } = await page('autocomplete="country-name"');
    next.focus();
    control(it).value = 'BANANA';
    control(it).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    await until(() => it.value === 'banana');
    expect([text(it), it.open]).to.eql(['Banana', false]);
  });

  it('gives the keys to an input method while that composes', async () => {
    const { it, sent } = await page();
    // No driver can work an input method, so its events are made up.
    const init = { isComposing: true, bubbles: true, cancelable: true, composed: true };
    const key = (options) => control(it).dispatchEvent(new KeyboardEvent('keydown', options));
    control(it).value = 'ban';
    control(it).dispatchEvent(new InputEvent('input', init));
    const areLeft = ['ArrowDown', 'Enter', 'Escape'].map((name) => key({ ...init, key: name }));
    // Safari's Enter, which comes after the composition has ended.
    areLeft.push(key({ ...init, isComposing: false, key: 'Enter', keyCode: 229 }));
    await queuedTasks();
    expect(areLeft).to.eql([true, true, true, true]);
    expect([it.open, listed(it), text(it), it.value]).to.eql([true, ['Banana'], 'ban', '']);
    await press('Enter');
    expect([it.value, sent]).to.eql(['banana', []]);
  });

  it('in a dialog, takes the first Escape or outside press, and is not clipped', async () => {
    const { it, dialog } = await mount(
      '<sash-dialog id="dialog" label="Order" closedby="any"><sash-combobox id="it" label="Fruit"></sash-combobox></sash-dialog>',
    );
    it.options = items(FRUIT);
    const toggles = record(dialog, 'toggle', ({ newState }) => newState);
    for (const dismiss of [() => press('Escape'), () => click(nowhere())]) {
      dialog.show();
      await settle();
      it.focus();
      paste(it, 'e');
      await settle();
      expect(rows(it).map(isOnTop)).to.eql([true, true, true, true]);
      await dismiss();
      expect([it.open, dialog.open, text(it)]).to.eql([false, true, 'e']);
      await dismiss();
      await until(() => !dialog.open);
      await settle();
      it.value = 'apple';
    }
    expect(toggles.join()).to.equal('open,closed,open,closed');
  });

  it('is as tall as a select in each size, with chips too', async () => {
    for (const attributes of ['small', 'medium', 'large'].flatMap((size) => [
      `size="${size}"`,
      `size="${size}" multiple`,
    ])) {
      const { root } = await mount(
        ['select', 'combobox']
          .map(
            (tag) =>
              `<sash-${tag} ${attributes}><sash-option selected>A</sash-option></sash-${tag}>`,
          )
          .join(''),
      );
      const [select, combobox] = [...root.children].map((each) => box(each).height);
      expect(combobox, attributes).to.equal(select);
    }
  });
});
