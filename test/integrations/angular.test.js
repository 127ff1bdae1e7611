/** The accessor, called as Angular calls it. The example's tests run it in Angular itself. */
import { ControlAccessor } from '../../src/integrations/angular/accessor.ts';
import { control, expect, mount, until } from '../support/page.js';
import { type } from '../support/user.js';

async function bound(markup, buffersComposition) {
  const { it } = await mount(markup);
  const accessor = new ControlAccessor(it, buffersComposition);
  const model = { values: [], errors: null };
  const validate = () => (model.errors = accessor.validate(model));
  accessor.registerOnChange((value) => (model.values.push(value), validate()));
  accessor.registerOnValidatorChange(validate);
  it.addEventListener('input', () => accessor.handleEdit());
  for (const name of ['compositionstart', 'compositionend']) {
    it.addEventListener(name, (event) => accessor.handleComposition(event));
  }
  validate();
  it.focus();
  return { it, model };
}

describe("Angular's accessor", () => {
  for (const [tag, attributes, text, errors] of [
    ['number-input', 'min="1"', '-50', { min: { min: 1, actual: -50 } }],
    ['number-input', 'step="2"', '3', { stepMismatch: true }],
    ['number-input', 'required', 'two', { badInput: true }],
    ['input', 'type="email"', 'ada', { typeMismatch: true }],
    ['time-input', 'max="12:00"', '13:30', { max: { max: '12:00', actual: '13:30' } }],
    ['number-input', 'min="1"', '5', null],
  ]) {
    it(`reports ${JSON.stringify(errors)} for "${text}" in a ${tag} with ${attributes}`, async () => {
      const { model } = await bound(`<sash-${tag} id="it" ${attributes}></sash-${tag}>`);
      await type(text);
      expect(model.errors).to.eql(errors);
    });
  }

  it("reports a validator's late answer", async () => {
    const { it, model } = await bound('<sash-input id="it" value="ada"></sash-input>');
    let answer;
    it.validator = () => new Promise((resolve) => (answer = resolve));
    await until(() => answer && model.errors?.customError);
    answer('');
    await until(() => model.errors === null);
  });

  // No driver but Chromium's has an input method, so the events around the keys are made up.
  for (const [buffers, values] of [
    [undefined, ['ka']],
    [false, ['k', 'ka']],
  ]) {
    it(`tells of ${values.join(' and ')} from an input method, with the buffer mode ${buffers}`, async () => {
      const { it, model } = await bound('<sash-input id="it"></sash-input>', buffers);
      const fire = (name) =>
        control(it).dispatchEvent(new CompositionEvent(name, { bubbles: true, composed: true }));
      fire('compositionstart');
      await type('ka');
      fire('compositionend');
      expect(model.values).to.eql(values);
    });
  }
});
