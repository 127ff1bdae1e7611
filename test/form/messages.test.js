import { box, control, expect, frames, message, mount, part, record } from '../support/page.js';
import { click, press, type } from '../support/user.js';

const describedBy = (element) =>
  (control(element).ariaDescribedByElements ?? []).map((each) => each.id);

const page = () =>
  mount(`<form id="form"><sash-input id="it" type="email" label="Email" hint="Hint" required></sash-input>
    <sash-checkbox id="terms" required>Terms</sash-checkbox><sash-button id="go" type="submit">Go</sash-button></form>`);

describe('validation messages', () => {
  it('wait until the user has edited and left, and go when the value is right', async () => {
    const { it } = await page();
    it.focus();
    await press('Tab', 'Shift+Tab');
    await type('a');
    expect([message(it), describedBy(it), control(it).ariaInvalid]).to.eql(['', ['hint'], 'false']);
    await press('Tab');
    expect(it.validationMessage).not.to.equal('');
    expect([message(it), describedBy(it), control(it).ariaInvalid]).to.eql([
      it.validationMessage,
      ['error', 'hint'],
      'true',
    ]);
    expect(it.matches(':state(user-invalid)')).to.equal(true);
    await press('Shift+Tab', 'End');
    await type('@b');
    expect([message(it), it.matches(':state(user-invalid)')]).to.eql(['', false]);
  });

  it('show on every invalid control after a submit, but not after a check, until a reset', async () => {
    const { it, terms, form, go } = await page();
    const shown = () => [it, terms].map((each) => message(each) !== '');
    form.checkValidity();
    it.checkValidity();
    expect(shown()).to.eql([false, false]);
    await click(go);
    expect(shown()).to.eql([true, true]);
    form.reset();
    expect(shown()).to.eql([false, false]);
  });

  it('do not push a button out from under a press', async () => {
    const { it, cancel } = await mount(
      '<sash-input id="it" type="email"></sash-input><button id="cancel" style="height: 20px">Cancel</button>',
    );
    const clicks = record(cancel, 'click');
    const { top } = box(cancel);
    it.focus();
    await type('a');
    await click(cancel);
    expect([clicks.length, box(cancel).top > top + 20]).to.eql([1, true]);
  });

  it('stay away from a valid time in a range that passes midnight', async () => {
    const { it, form } = await mount(
      '<form id="form"><sash-input id="it" type="time" min="22:00" max="02:00" required></sash-input></form>',
    );
    form.reportValidity();
    it.value = '23:00';
    expect(message(it)).to.equal('');
  });

  it('give way to error, which the next edit clears', async () => {
    const { it } = await page();
    it.error = '<b>Taken</b>';
    expect([message(it), control(it).ariaInvalid]).to.eql(['<b>Taken</b>', 'true']);
    it.focus();
    await type('a');
    expect([message(it), it.hasAttribute('error')]).to.eql(['', false]);
  });

  it('give way to an error with keeperror, until its owner clears it', async () => {
    const { it } = await mount('<sash-input id="it" error="Taken" keeperror></sash-input>');
    it.focus();
    await type('a');
    expect([message(it), it.value]).to.eql(['Taken', 'a']);
    it.error = null;
    expect(message(it)).to.equal('');
  });
});

describe('names and descriptions', () => {
  for (const tag of [
    'input',
    'textarea',
    'checkbox',
    'switch',
    'radio',
    'radio-group',
    'checkbox-group',
    'select',
    'slider',
  ].map((name) => `sash-${name}`)) {
    it(`come through slots on ${tag}, also late`, async () => {
      const { it } = await mount(`<${tag} id="it"></${tag}>`);
      const heights = () =>
        ['label', 'hint', 'error'].map((name) => box(part(it, name)).height > 0);
      expect(heights()).to.eql([false, false, false]);
      it.innerHTML = '<b slot="label">L</b><b slot="hint">H</b><b slot="error">E</b>';
      await frames();
      expect([heights(), describedBy(it)]).to.eql([
        [true, true, true],
        ['error', 'hint'],
      ]);
    });

    it(`reach the native control of ${tag} from outside`, async () => {
      const { a, b, c, d } =
        await mount(`<${tag} id="a" aria-label="A" hint="H" aria-describedby="more"></${tag}>
        <${tag} id="b" aria-labelledby="more"></${tag}><${tag} id="c"></${tag}><label id="label" for="c">C</label>
        <label>D <${tag} id="d" hint="H"></${tag}></label><p id="more">More</p>`);
      const labelledBy = (element) =>
        control(element).ariaLabelledByElements.map((each) => each.id);
      expect([
        control(a).ariaLabel,
        describedBy(a),
        labelledBy(b),
        labelledBy(c),
        control(d).ariaLabel,
      ]).to.eql(['A', ['hint', 'more'], ['more'], ['label'], 'D']);
    });

    it(`give each ${tag} that arrives with others all of its own labels`, async () => {
      const fields = (prefix) =>
        `<label id="${prefix}1" for="a">1</label><${tag} id="a"></${tag}><${tag} id="b"></${tag}>
        <label id="${prefix}2" for="b">2</label><label id="${prefix}3" for="a">3</label>`;
      const { outer, inner } = await mount('<div id="outer"></div><div id="inner"></div>');
      const roots = [outer, inner.attachShadow({ mode: 'open' })];
      for (const [index, root] of roots.entries()) root.innerHTML = fields('xy'[index]);
      await frames();
      const labels = roots
        .flatMap((root) => [...root.querySelectorAll(tag)])
        .map((each) => control(each).ariaLabelledByElements.map(({ id }) => id));
      expect(labels).to.eql([['x1', 'x3'], ['x2'], ['y1', 'y3'], ['y2']]);
    });
  }
});
