/** Whatever a browser's translator has done to the page, each text that changes later is shown. */
import * as sash from '../../src/index.ts';
import '../../src/locales/de.ts';
import { deepQueryAll } from '../../src/testing/index.ts';
import { frameOf, textOf } from '../support/dialogs.js';
import { build, set } from '../support/form-builder.js';
import { control, expect, mount, part, queuedTasks, settle, until } from '../support/page.js';
import { SAMPLES, fillIn } from '../support/samples.js';
import { newTag } from '../support/tags.js';
import { TRANSLATORS, textsIn } from '../support/translators.js';
import { hover, press, type } from '../support/user.js';

const TEXTS = ['label', 'hint', 'error', 'placeholder', 'action', 'submitlabel'];

const VALUES = {
  textarea: ['One', 'Another'],
  select: ['b', 'a'],
  combobox: [['b', 'a'], ['b']],
  slider: ['40', '50'],
  calendar: ['2027-08-09', '2028-02-01'],
  'date-picker': ['2027-08-09', '2028-02-01'],
};

/** Changes all that the sample may show. The third round takes the texts away, and the fourth brings them back. */
function change(name, root, round) {
  const element = root.querySelector(`sash-${name}`);
  const text = (start) => (round === 2 ? '' : `${start} ${round}`);
  root.lang = round % 2 ? 'en' : 'de';
  for (const each of [element, ...element.querySelectorAll('sash-option,sash-option-group')])
    for (const attribute of TEXTS) each.setAttribute(attribute, text(attribute));
  if (VALUES[name]) element.value = VALUES[name][round % 2];
  if (name === 'file-input')
    element.files = text('File') ? [new File([text('x')], text('File'))] : [];
  if (name === 'form') {
    element.fields = element.fields.map((field) => ({
      ...field,
      label: text(field.name),
      hint: text('Hint'),
      text: text('Link'),
      required: round !== 2,
      options: [{ value: 1, label: text('One') }, text('Two')].slice(0, round % 2 ? 1 : 2),
    }));
  }
}

/** What a sample shows after each round. */
async function rounds(name, translate) {
  const { root } = await mount(SAMPLES[name]);
  const element = root.querySelector(`sash-${name}`);
  await fillIn(element);
  element.show?.();
  const seen = [];
  for (let round = 0; round < 4; round++) {
    await rendered(root);
    translate(root);
    change(name, root, round);
    await rendered(root);
    if (name === 'form') element.reportValidity();
    await rendered(root);
    seen.push(textsIn(root));
  }
  root.remove();
  return seen;
}

async function rendered(root) {
  for (const each of deepQueryAll(root, '*')) await each.updateComplete;
  await queuedTasks();
}

describe('on a translated page', () => {
  for (const name of Object.keys(SAMPLES).filter((each) => !/compose|outlet/.test(each))) {
    it(`sash-${name} shows what it would on any other`, async () => {
      const expected = await rounds(name, () => undefined);
      expect(expected.flat()).not.to.eql([]);
      for (const [how, translate] of Object.entries(TRANSLATORS))
        expect(await rounds(name, translate), how).to.eql(expected);
    });
  }
});

for (const [how, translate] of Object.entries(TRANSLATORS)) {
  describe(`after a translator that ${how}`, () => {
    afterEach(() => sash.dialogs.cancelAll());

    it('a text that has not changed stays translated', async () => {
      const { it } = await mount('<sash-input id="it" label="Name" hint="Old"></sash-input>');
      translate(document.body);
      it.focus();
      await type('a');
      it.hint = 'New';
      expect(['label', 'hint'].map((name) => part(it, name).textContent.trim())).to.eql([
        '«Name»',
        'New',
      ]);
    });

    it('a combobox shows its matches, and keeps focus as its chips change', async () => {
      const { it, root } = await mount(
        '<sash-combobox id="it" multiple value="Fig"></sash-combobox>',
      );
      it.options = ['Fig', 'Pear', 'Plum'].map((value) => ({ value, group: value[0] }));
      it.focus();
      const shown = (name) =>
        deepQueryAll(root, `[part~=${name}]`).map((each) =>
          each.textContent.replace(/[«»]/g, '').trim(),
        );
      for (const key of ['p', 'l']) {
        await press(key);
        await settle();
        if (key === 'l') expect(shown('option')).to.eql(['Plum']);
        translate(root);
      }
      await press('ArrowDown', 'Enter');
      expect([it.value, shown('chip')]).to.eql([
        ['Fig', 'Plum'],
        ['Fig', 'Plum'],
      ]);
      expect(control(it).matches(':focus')).to.equal(true);
    });

    it("a form shows a group's new heading", async () => {
      const fields = (label) => [{ type: 'group', label, hint: label, fields: [{ name: 'a' }] }];
      const { form } = await build(fields('Old'));
      translate(document.body);
      await set(form, { fields: fields('New') });
      expect(['group-label', 'group-hint'].map((name) => part(form, name).textContent)).to.eql([
        'New',
        'New',
      ]);
    });

    it("a service's dialog shows its new title, error, buttons and countdown", async () => {
      const options = { label: 'Old', footer: true, timeout: 60_000, host: sash.asToast() };
      const ref = sash.dialogs.open(document.createElement('p'), options);
      ref.error = 'Old error';
      await settle();
      const before = textOf(ref, '[role=timer]');
      translate(document.body);
      Object.assign(ref, { label: 'New', error: 'New error', okLabel: 'Send' });
      await until(() => !textOf(ref, '[role=timer]').includes(before));
      expect(textOf(ref, '[role=timer]')).not.to.include('«');
      expect(textsIn(frameOf(ref))).to.include.members(['New', 'New error', 'Send']);
      expect(textsIn(frameOf(ref)).join()).not.to.match(/Old|OK/);
    });

    it('a data-tooltip stays translated until its text changes', async () => {
      const { it, left, right } = await mount(
        '<button id="it" data-tooltip="Old"><b id="left">A</b> <b id="right">B</b></button>',
      );
      await hover(left);
      const tooltip = await until(() => document.querySelector('sash-tooltip[open]'));
      translate(document.body);
      await hover(right);
      expect(tooltip.textContent).to.equal('«Old»');
      it.dataset.tooltip = 'New';
      await until(() => tooltip.textContent === 'New');
    });

    it("a variant's default content makes way for the author's", async () => {
      const tag = newTag();
      sash.variant(sash.SashButton, tag, { slots: { '': 'Save' } });
      const { it } = await mount(`<${tag} id="it"></${tag}>`);
      translate(document.body);
      await settle();
      it.append('Send');
      await settle();
      expect(it.textContent).to.equal('Send');
    });
  });
}
