import { lockFields } from '../../src/index.ts';
import { control, data, expect, focused, mount, part, settle, until } from '../support/page.js';
import { click, dropFiles, press, type } from '../support/user.js';

describe('lockFields', () => {
  const OPTIONS = '<sash-option value="a">A</sash-option><sash-option value="b">B</sash-option>';
  const FIELDS = {
    input: '<input id="field" name="f" value="a">',
    'invalid input': '<input id="field" name="f" required>',
    textarea: '<textarea id="field" name="f">a</textarea>',
    checkbox: '<input id="field" name="f" type="checkbox">',
    radio: '<input id="field" name="f" type="radio"><input name="f" type="radio" value="b">',
    range: '<input id="field" name="f" type="range" value="10">',
    select: '<select id="field" name="f"><option>a<option>b</select>',
    'sash-input': '<sash-input id="field" name="f" value="a"></sash-input>',
    'sash-number-input': '<sash-number-input id="field" name="f" value="1"></sash-number-input>',
    'sash-date-picker':
      '<sash-date-picker id="field" name="f" value="2020-02-02"></sash-date-picker>',
    'sash-calendar': '<sash-calendar id="field" name="f" value="2020-02-02"></sash-calendar>',
    'sash-switch': '<sash-switch id="field" name="f">On</sash-switch>',
    'sash-slider': '<sash-slider id="field" name="f" value="10"></sash-slider>',
    'sash-select': `<sash-select id="field" name="f" value="a" clearable>${OPTIONS}</sash-select>`,
    'sash-combobox': `<sash-combobox id="field" name="f" value="a" multiple>${OPTIONS}</sash-combobox>`,
  };

  for (const [name, markup] of Object.entries(FIELDS)) {
    it(`keeps the value and the focus of ${name}`, async () => {
      const { form, field } = await mount(`<form id="form">${markup}</form>`);
      field.focus();
      const [before, inner] = [data(form), focused()];
      const unlock = lockFields(form);
      await press('b', 'Space', 'ArrowDown', 'ArrowRight', 'Backspace', 'Enter');
      expect(focused() === inner).to.equal(true);
      await click(field);
      expect(data(form)).to.eql(before);
      expect(!!field.open).to.equal(false);
      unlock();
    });
  }

  it('refuses clear buttons, steppers, dropped files and edits in an editor', async () => {
    const { form, text, number, files, editor } = await mount(`<form id="form">
      <sash-input id="text" value="a" clearable></sash-input>
      <sash-number-input id="number" value="1"></sash-number-input>
      <sash-file-input id="files"></sash-file-input>
      <div id="editor" contenteditable><b>a</b></div></form>`);
    lockFields(form);
    await click(part(text, 'clear-button'));
    await click(number.shadowRoot.querySelector('button'));
    await dropFiles(control(files), [new File(['a'], 'a.txt')]);
    await click(editor);
    await type('x');
    expect([text.value, number.value, files.files.length]).to.eql(['a', '1', 0]);
    expect(editor.textContent).to.equal('a');
  });

  it('keeps the selection, and leaves Tab and buttons alone', async () => {
    const { form, field, cancel } = await mount(`<form id="form">
      <sash-input id="field" value="abc"><button id="cancel" slot="end" type="button">Cancel</button></sash-input></form>`);
    let clicks = 0;
    cancel.onclick = () => clicks++;
    field.focus();
    field.setSelectionRange(1, 2);
    const unlock = lockFields(form);
    expect(control(field).readOnly).to.equal(true);
    await press('x', 'Tab', 'Enter');
    await click(cancel);
    expect(clicks).to.equal(2);
    unlock();
    field.focus();
    await type('x');
    expect(field.value).to.equal('axc');
  });

  it('counts locks, and takes in later fields', async () => {
    const { form, inner } = await mount('<form id="form"><p id="inner"></p></form>');
    const [first, second] = [lockFields(form), lockFields(inner)];
    inner.innerHTML = '<sash-input></sash-input>';
    const input = control(inner.firstChild);
    await until(() => input.readOnly);
    first();
    first();
    expect(input.readOnly).to.equal(true);
    second();
    expect(input.readOnly).to.equal(false);
  });

  for (const tag of ['input', 'sash-input', 'sash-number-input', 'sash-combobox']) {
    it(`leaves the application's readOnly of ${tag} as it was last set`, async () => {
      const { form } = await mount(
        `<form id="form">${['readonly', 'readonly', '', ''].map((own) => `<${tag} ${own}></${tag}>`).join('')}</form>`,
      );
      const fields = [...form.children];
      const state = () => fields.map((each) => (each.shadowRoot ? control(each) : each).readOnly);
      const unlock = lockFields(form);
      fields[1].readOnly = false;
      fields[2].toggleAttribute('readonly', true);
      await settle();
      expect(state()).to.eql([true, true, true, true]);
      unlock();
      expect(state()).to.eql([true, false, true, false]);
    });
  }

  it('leaves fields in validation', async () => {
    const { form, empty, refused, ours } = await mount(`<form id="form"><input id="empty" required>
      <input id="refused"><sash-input id="ours" value="a"></sash-input></form>`);
    lockFields(form);
    refused.setCustomValidity('Taken');
    ours.validator = async () => 'Taken';
    await until(() => ours.validationMessage === 'Taken');
    await settle();
    expect([empty, refused, ours].map((each) => each.checkValidity())).to.eql([
      false,
      false,
      false,
    ]);
  });

  it('leaves a dialog inside it alone', async () => {
    const { form, question, answer } = await mount(
      '<div id="form"><dialog id="question"><input id="answer"></dialog></div>',
    );
    lockFields(form);
    question.showModal();
    await type('a');
    expect(answer.value).to.equal('a');
  });
});
