import { box, control, expect, focused, mount, record, submissions } from '../support/page.js';
import { click, press } from '../support/user.js';

describe('sash-button', () => {
  it('fires one click for the pointer, Enter, Space, click() and a label', async () => {
    const { it, label, root } = await mount(
      '<sash-button id="it">A</sash-button><label id="label" for="it">Label</label>',
    );
    const clicks = record(root, 'click', (event) => event.target.id);
    await click(it);
    await press('Enter', 'Space');
    it.click();
    await click(label);
    expect(clicks).to.eql(['it', 'it', 'it', 'it', 'label', 'it']);
  });

  it('does nothing to its form unless told to', async () => {
    const { form, plain, reset, field } = await mount(
      '<form id="form"><input id="field" value="a"><sash-button id="plain">A</sash-button><sash-button id="reset" type="reset">B</sash-button></form>',
    );
    const sent = submissions(form);
    field.value = 'b';
    await click(plain);
    expect([sent, field.value]).to.eql([[], 'b']);
    await click(reset);
    expect(field.value).to.equal('a');
  });

  it('submits with its name, value and overrides, from outside the form too', async () => {
    const { form, it } = await mount(`<form id="form"><input name="a" required></form>
      <sash-button id="it" type="submit" form="form" name="do" value="draft" formnovalidate formaction="/draft" formmethod="post">A</sash-button>`);
    const sent = submissions(form);
    const overrides = record(
      form,
      'submit',
      ({ submitter }) => `${submitter.formMethod} ${new URL(submitter.formAction).pathname}`,
    );
    await click(it);
    expect([sent, overrides]).to.eql([['a=&do=draft'], ['post /draft']]);
    expect([new FormData(form).has('do'), form.elements.length]).to.eql([false, 2]);
  });

  it('submits after every click listener, unless one cancels', async () => {
    const { form, it } = await mount(
      '<form id="form"><sash-button id="it" type="submit">A</sash-button></form>',
    );
    const sent = submissions(form);
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(it);
    expect(sent).to.have.length(0);
    it.addEventListener('click', (event) => event.stopPropagation());
    it.click();
    expect(sent).to.have.length(1);
  });

  for (const [name, markup] of Object.entries({
    disabled: '<sash-button id="it" type="submit" disabled><b>A</b></sash-button>',
    'in a disabled fieldset':
      '<fieldset disabled><sash-button id="it" type="submit">A</sash-button></fieldset>',
    loading: '<sash-button id="it" type="submit" loading>A</sash-button>',
  })) {
    it(`ignores presses while ${name}`, async () => {
      const { form, it, field } = await mount(`<form id="form"><input id="field">${markup}</form>`);
      const [sent, clicks] = [submissions(form), record(it, 'click')];
      await click(it);
      it.click();
      field.focus();
      await press('Enter');
      expect([sent, clicks]).to.eql([[], []]);
    });
  }

  it('keeps its focus and its size while loading', async () => {
    const { it } = await mount('<sash-button id="it">Save changes</sash-button>');
    const { width } = box(it);
    it.focus();
    it.loading = true;
    expect([focused(), box(it).width, control(it).ariaDisabled]).to.eql(['it', width, 'true']);
  });

  it('is a link with href', async () => {
    const { it } = await mount('<sash-button id="it" href="#there" rel="next">A</sash-button>');
    const followed = record(it, 'click', (event) => {
      const { defaultPrevented } = event;
      event.preventDefault();
      return [event.composedPath().find((node) => node.localName === 'a').hash, defaultPrevented];
    });
    await click(it);
    expect([followed, control(it).rel]).to.eql([[['#there', false]], 'next']);
    it.disabled = true;
    expect(control(it).hasAttribute('href')).to.equal(false);
  });

  it('refuses a javascript: URL, however it is written', async () => {
    const { it } = await mount('<sash-button id="it">A</sash-button>');
    for (const href of [
      'javascript:alert(1)',
      ' JaVa\nScript:alert(1)',
      '\u0001javascript:alert(1)',
    ]) {
      it.href = href;
      expect(control(it).hasAttribute('href'), href).to.equal(false);
    }
  });

  it('passes its name and state on, and is square around an icon', async () => {
    const { it } = await mount(
      '<sash-button id="it" aria-label="Bold" aria-pressed="false"><svg></svg></sash-button>',
    );
    it.ariaPressed = 'true';
    expect([control(it).ariaLabel, control(it).ariaPressed, box(it).width]).to.eql([
      'Bold',
      'true',
      box(it).height,
    ]);
  });

  it('commands a native dialog', async () => {
    const { it, native } = await mount(
      '<sash-button id="it" commandfor="native" command="show-modal">A</sash-button><dialog id="native"></dialog>',
    );
    await click(it);
    expect(native.matches(':modal')).to.equal(true);
  });
});
