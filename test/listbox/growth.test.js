/** Ten times the options cost about ten times the steps, and the form still follows at once. */
import { growthOf } from '../support/growth.js';
import { data, expect, mount, part } from '../support/page.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

for (const [tag, attributes, optionTag] of [
  ['sash-select', 'required', 'sash-option'],
  ['sash-select', 'required multiple', 'sash-option'],
  ['sash-select', 'multiple', 'option'],
  ['sash-combobox', 'required multiple', 'sash-option'],
]) {
  describe(`a long ${tag} ${attributes} of ${optionTag}s`, () => {
    const markup = (count, more = '') =>
      numbers(count)
        .map((index) => `<${optionTag} ${more}>${index}</${optionTag}>`)
        .join('');
    const create = (index, more) =>
      Object.assign(document.createElement(optionTag), { text: `new ${index}` }, more);
    const page = (content) =>
      mount(`<form id="form"><input name="a" value="1">
        <${tag} id="it" name="n" label="L" ${attributes}>${content}</${tag}>
        <input name="z" value="2"></form>`);

    const JOBS = {
      'selects each': (it) => {
        for (let index = 0; index < it.options.length; index++) it.options[index].selected = true;
      },
      'changes the value of each': (it) => {
        for (const option of it.options) option.value += '!';
      },
      'appends selected ones': (it, count) => {
        for (const index of numbers(count)) it.append(create(index, { defaultSelected: true }));
      },
      'adds at the start': (it, count) => {
        for (const index of numbers(count)) it.add(create(index), 0);
      },
      'appends with microtasks between, as the parser does': async (it, count) => {
        for (const index of numbers(count)) await it.append(create(index));
      },
      'appends the options of a value that waits': (it, count) => {
        it.value = numbers(count).map((index) => `new ${index}`);
        for (const index of numbers(count)) it.append(create(index));
      },
      'removes the first until none is left': (it) => {
        while (it.length) it.remove(0);
      },
      'removes each from the end': (it) => {
        for (const option of it.options.toReversed()) option.remove();
      },
      'removes every other by its index': (it) => {
        for (let index = it.length - 1; index >= 0; index--)
          if (it.options[index].text % 2) it.remove(index);
      },
      'refills it with disabled ones': (it, count) => {
        it.length = 0;
        for (const index of numbers(count)) it.add(create(index, { disabled: true }));
      },
      'sets innerHTML': (it, count) => {
        it.innerHTML = markup(count, 'selected');
      },
    };
    for (const [name, job] of Object.entries(JOBS)) {
      it(`is linear for a script that ${name}`, async () => {
        const growth = await growthOf(async (count) => {
          const { it } = await page(markup(count, name.startsWith('removes') ? 'selected' : ''));
          return () => job(it, count);
        }, 150);
        expect(growth).to.be.within(2, 15);
      });
    }

    it('has the right entries, in their place, at any moment of a loop', async () => {
      const { it, form } = await page(markup(100));
      for (const index of [1, 2, 3, 4]) it.options[index].selected = true;
      const chosen = it.multiple ? 'n=1&n=2&n=3&n=4' : 'n=4';
      expect(data(form)).to.equal(`a=1&${chosen}&z=2`);
      for (const index of [1, 2, 3, 4]) it.options[index].selected = false;
      expect(data(form)).to.equal(it.multiple ? 'a=1&z=2' : 'a=1&n=0&z=2');
      for (const index of [5, 6]) it.options[index].selected = true;
      expect(data(form)).to.equal(it.multiple ? 'a=1&n=5&n=6&z=2' : 'a=1&n=6&z=2');
    });

    it('asks its validator after each change', async () => {
      const { it } = await page(markup(100));
      it.validator = (value) => !value.includes('3');
      for (const index of [1, 2, 3]) it.options[index].selected = true;
      expect(it.matches(':invalid')).to.equal(true);
    });

    it('is valid or not at once, and has rendered when updateComplete says so', async () => {
      const { it } = await page(markup(100, 'selected'));
      while (it.length) it.remove(0);
      expect(it.matches(':invalid')).to.equal(it.required);
      for (const index of numbers(100)) await it.add(create(index, { defaultSelected: true }));
      expect(it.matches(':invalid')).to.equal(false);
      await it.updateComplete;
      expect(part(it, 'box').textContent).to.include('new 99');
    });
  });
}
