/** Code that is written for a native select, run on a native one and on ours. */
import { data, expect, mount, part, queuedTasks, until } from '../support/page.js';
import { click, press } from '../support/user.js';
import { same, stateOf, trace } from '../form/contract/twins.js';

const rowsOf = (it) => [...it.shadowRoot.querySelectorAll('[part=option],[part=group-label]')];
const texts = (rows) => rows.map((row) => row.textContent.trim());

for (const kind of ['select', 'multiple']) {
  for (const children of ['its own options', 'native options']) {
    describe(`a ${kind} with ${children}`, () => {
      const tagOf = (kit) =>
        children === 'native options'
          ? (more, text) => `<option ${more}>${text}</option>`
          : kit.option;
      const page = (kit) =>
        `<form id="form"><input name="before">${kit[kind](
          'id="it" name="n" required',
          [...'abc'].map((text) => tagOf(kit)(`id="${text}"`, text)).join(''),
        )}<input name="after"></form>`;
      // The form comes first, so that no read of the select has brought it up to date.
      const look = (it) => () => ({
        data: data(it.form),
        isValid: it.form.checkValidity(),
        index: [it.selectedIndex, it.options.selectedIndex],
        length: [it.length, it.options.length, it.selectedOptions.length],
        options: [...it.options].map((each) => [
          each.index,
          each.value,
          each.text,
          each.selected,
          each.form.id,
        ]),
        items: [
          it.options.item(1),
          it.options.item(9),
          it.options[0],
          it.selectedOptions.item(0),
        ].map((each) => each && each.value),
        named: [it, it.options, it.selectedOptions].map((each) => each.namedItem('b')?.value),
        ...stateOf(it),
      });

      same('is refilled', page, ({ it, form }) =>
        trace(
          look(it),
          () => (it.options.length = 0),
          () => it.add(new Option('One', '1')),
          () => it.append(new Option('Two', '2', true, true)),
          () => it.options.add(new Option('Three', '3'), 0),
          () => it.options.add(new Option('Four', '4', false, true), it.options[1]),
          () => (it.options[it.options.length] = new Option('Five')),
          () => (it.options[0] = new Option('Six')),
          () => (it.options[0] = null),
          () => form.reset(),
          () => (it.length = 1),
          () => (it.options.length = 3),
          () => (it.innerHTML = '<option value="">None</option><option>x</option>'),
          () => (it.options.selectedIndex = 1),
          () => it.add(new Option('y'), form),
          () => it.add('text'),
          () => it.replaceChildren(),
        ),
      );

      same('follows what is done to an option', page, ({ it, a, b, c, form }) =>
        trace(
          look(it),
          () => (b.selected = true),
          () => (b.value = 'B'),
          () => (c.selected = true),
          () => (c.text = 'C'),
          () => (c.disabled = true),
          () => (c.selected = false),
          () => form.reset(),
          () => (b.defaultSelected = true),
          () => (a.text = ''),
          () => (it.selectedIndex = 0),
        ),
      );

      same('selects as HTML says after an option goes', page, ({ it, a, b, c }) =>
        trace(
          () => [look(it)(), [a, b, c].map(({ selected }) => selected)],
          () => it.remove(0),
          () => it.append(a),
          () => (it.selectedIndex = 1),
          () => it.options.remove(0),
          () => c.remove(),
          () => it.prepend(c),
          () => (it.selectedIndex = -1),
          () => it.remove(1),
          () => (it.selectedIndex = -1),
          () => it.append(it.options[0]),
          () => it.add(new Option('d')),
          () => (it.value = 'no such'),
          () => it.remove(0),
        ),
      );

      same('starts afresh when it is refilled with the same values', page, ({ it }) =>
        trace(
          look(it),
          () => (it.value = 'b'),
          () => (it.options.length = 0),
          () => [...'abc'].forEach((text) => it.add(new Option(text))),
        ),
      );

      same(
        'does not pass the selection to an older option of the same value',
        page,
        ({ it, b, c }) =>
          trace(
            look(it),
            () => (c.value = 'b'),
            () => (it.value = 'b'),
            () => b.remove(),
          ),
      );

      same('has live options', page, ({ it }) => {
        const { options } = it;
        const seen = [options === it.options, Object.keys(options).slice(0, 3), 2 in options];
        for (let left = 9; options.length && left; left--) seen.push(options.length, it.remove(0));
        return seen;
      });

      same('counts a native optgroup', page, ({ it }) => {
        const group = Object.assign(document.createElement('optgroup'), { label: 'G' });
        return trace(
          look(it),
          () => it.add(group, 0),
          () => group.append(new Option('', ''), new Option('g')),
          () => (it.selectedIndex = 0),
          () => (it.value = 'g'),
          () => (group.disabled = true),
          () => group.remove(),
        );
      });
    });
  }
}

describe('the options of a select', () => {
  const page = (content = '') =>
    mount(
      `<form id="form"><sash-select id="it" name="n" label="L">${content}</sash-select></form>`,
    );

  it('are still an array, over which a loop may remove them', async () => {
    const { it } = await page('<sash-option>a</sash-option><sash-option>b</sash-option>');
    expect([Array.isArray(it.options), it.options.map(({ value }) => value)]).to.eql([
      true,
      ['a', 'b'],
    ]);
    expect(it.options).to.eql([...it.children]);
    for (const option of it.options) option.remove();
    expect(it.length).to.equal(0);
  });

  it('are the very array that was assigned, and take the same calls', async () => {
    const { it, form } = await page();
    const options = [{ value: 'a' }, { value: 'b' }, { value: 'c' }];
    it.options = options;
    expect(it.options).to.equal(options);
    it.options.selectedIndex = 1;
    expect([it.options.item(1), Object.keys(options), data(form)]).to.eql([
      options[1],
      ['0', '1', '2'],
      'n=b',
    ]);
    it.options.remove(1);
    expect([it.length, options.length, data(form)]).to.eql([2, 2, 'n=a']);
    it.options.length = 0;
    it.options.add(new Option('New'));
    expect([data(form), it.length, it.options[0].text]).to.eql(['n=New', 1, 'New']);
  });

  it('leave the box when a script only shortens the array', async () => {
    const { it } = await page();
    it.options = [{ value: 'a' }];
    it.options.length = 0;
    await until(() => !part(it, 'value').textContent.trim());
  });

  it('can be refilled in a combobox, which keeps its chips', async () => {
    const { it } = await mount(
      '<sash-combobox id="it" multiple freetext><option>a</option></sash-combobox>',
    );
    it.value = ['a', 'typed'];
    it.options.length = 0;
    expect(it.value).to.eql(['a', 'typed']);
  });

  it('can be refilled through an array that was read earlier', async () => {
    const { it, form } = await page();
    it.options = [{ value: 'a' }];
    const { options } = it;
    await queuedTasks();
    options.length = 0;
    options.add(new Option('New'));
    expect([data(form), it.length]).to.eql(['n=New', 1]);
  });

  it("are copied from another select's, and then go their own way", async () => {
    const { it, other } = await mount(`<sash-select id="it"></sash-select>
      <sash-select id="other"><option>a</option><option>b</option></sash-select>`);
    it.options = other.options;
    it.options.selectedIndex = 1;
    other.options.remove(0);
    expect([it.options.length, it.value, other.length]).to.eql([2, 'b', 1]);
  });

  it('give the default value to one option, where two have it', async () => {
    const { it } = await mount(`<sash-select id="it" multiple>
      <option>a</option><option selected>a</option></sash-select>`);
    it.defaultValue = 'a';
    expect(it.value).to.eql(['a']);
  });

  it('let a loop over an assigned array end', async () => {
    const { it } = await page();
    it.options = [{ value: 'a' }, { value: 'b' }, { value: 'c' }];
    const { options } = it;
    for (let left = 9; options.length && left; left--) it.remove(0);
    expect([options.length, it.length]).to.eql([0, 0]);
  });

  it('leave the array alone for remove() on the select', async () => {
    const { it } = await page();
    const options = (it.options = [{ value: 'a' }, { value: 'b' }]);
    it.remove(0);
    expect([options.length, it.length]).to.eql([2, 1]);
  });

  it('can be a frozen array', async () => {
    const { it } = await page();
    it.options = Object.freeze([{ value: 'a' }, { value: 'b' }]);
    it.length = 1;
    expect(it.options).to.eql([{ value: 'a' }]);
  });
});

for (const tag of ['sash-select', 'sash-combobox']) {
  describe(`native options in a ${tag}`, () => {
    const NATIVE = `<option hidden value="">Choose</option><option>Apple</option>
      <optgroup label="Berries"><option id="goji" value="g">Goji</option><option disabled>Rowan</option></optgroup>`;

    async function open(content) {
      const page = await mount(
        `<form id="form"><${tag} id="it" name="n" label="L">${content}</${tag}></form>`,
      );
      await click(part(page.it, 'box'));
      return page;
    }

    it('show as rows, which the pointer and the keys choose', async () => {
      const { it, form, goji } = await open(NATIVE);
      expect(texts(rowsOf(it))).to.eql(['Apple', 'Berries', 'Goji', 'Rowan']);
      expect(goji.checkVisibility()).to.equal(false);
      await click(rowsOf(it)[2]);
      expect([data(form), goji.selected, goji.matches(':checked')]).to.eql(['n=g', true, true]);
      await press('ArrowDown', 'ArrowUp', 'Enter');
      expect([data(form), goji.selected, goji.matches(':checked')]).to.eql([
        'n=Apple',
        false,
        false,
      ]);
    });

    it('keep their order among sash-options, and follow a change', async () => {
      const { it, first } = await open(`<sash-option id="first">First</sash-option>${NATIVE}`);
      expect([first.checkVisibility(), rowsOf(it).length]).to.eql([true, 4]);
      it.append(first);
      it.options[1].text = 'Apricot';
      await queuedTasks();
      expect(texts(rowsOf(it))).to.eql(['Apricot', 'Berries', 'Goji', 'Rowan', 'First']);
      expect(first.checkVisibility()).to.equal(false);
      await click(rowsOf(it).at(-1));
      expect(first.selected).to.equal(true);
    });

    it('are native again in a native select', async () => {
      const { it, goji, root } = await open(NATIVE);
      await press('Escape');
      it.value = 'g';
      const native = root.appendChild(document.createElement('select'));
      native.append(new Option('Other'), goji);
      expect([native.value, goji.index, it.length]).to.eql(['g', 1, 3]);
      native.selectedIndex = 0;
      expect(goji.selected).to.equal(false);
    });
  });
}
