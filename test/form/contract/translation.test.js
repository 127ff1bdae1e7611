/** On a page that the browser has translated, a control submits what it shows. */
import { control, data, expect, mount, part, settle } from '../../support/page.js';
import { TRANSLATORS } from '../../support/translators.js';
import { press } from '../../support/user.js';
import { same } from './twins.js';

const shownBy = (select) =>
  (select.shadowRoot ? part(select, 'value') : select.selectedOptions[0]).textContent
    .replace(/[«»]/g, '')
    .trim();

for (const [how, translate] of Object.entries(TRANSLATORS)) {
  describe(`after a translator that ${how}`, () => {
    same(
      'a select shows the option that it submits',
      ({ select, option }) =>
        `<form id="form">${select('id="it" name="size"', option('value="s"', 'Small') + option('value="l"', 'Large'))}</form>`,
      async ({ root, form, it }) => {
        const seen = [];
        for (const step of [
          () => (it.value = 'l'),
          () => form.reset(),
          () => (it.selectedIndex = 1),
        ]) {
          translate(root);
          step();
          await settle();
          seen.push([shownBy(it), data(form)]);
        }
        return seen;
      },
    );

    it('a select shows what the keys have chosen', async () => {
      const { root, it } = await mount(`<sash-select id="it">
        <sash-option value="s">Small</sash-option><sash-option value="l">Large</sash-option></sash-select>`);
      translate(root);
      it.focus();
      await press('ArrowDown', 'ArrowDown', 'Enter');
      expect([shownBy(it), it.value]).to.eql(['Large', 'l']);
    });
  });
}

describe('text that stands for a value', () => {
  const [inFont, inPlace] = Object.values(TRANSLATORS);

  for (const tag of ['sash-select', 'sash-combobox']) {
    it(`is submitted by a ${tag} as it was before it was put in <font>`, async () => {
      const { root, form, it, large } = await mount(`<form id="form"><${tag} id="it" name="size">
        <sash-option>Small</sash-option><sash-option id="large">Large</sash-option></${tag}></form>`);
      inFont(root);
      it.value = 'Large';
      await settle();
      expect([data(form), control(it).value ?? control(it).textContent.trim()]).to.eql([
        'size=Large',
        '«Large»',
      ]);
      large.textContent = 'Huge';
      await settle();
      expect(data(form)).to.equal('size=Huge');
    });
  }

  same(
    'follows a text that is rewritten in place, as a script might have done',
    ({ select }) => `<form id="form">${select('id="it" name="it"')}</form>`,
    async ({ root, form, it }) => {
      it.selectedIndex = 2;
      inPlace(root);
      await settle();
      return [it.selectedIndex, data(form)];
    },
  );

  same(
    "stays a textarea's default value",
    ({ textarea }) => `<form id="form">${textarea('id="it" name="it"', 'Dear Ada')}</form>`,
    async ({ root, form, it }) => {
      inFont(root);
      await settle();
      return [it.defaultValue, data(form)];
    },
  );
});
