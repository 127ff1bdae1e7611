import { control, expect, focused, mount, part, record, until } from '../support/page.js';
import { click, press, type } from '../support/user.js';

describe('sash-input', () => {
  it('has a clear button that acts as an edit', async () => {
    const { it, root } = await mount(
      '<sash-input id="it" clearable value="abc"></sash-input><input>',
    );
    const log = record(root, 'input change', (event) => `${event.type} "${event.target.value}"`);
    await click(part(it, 'clear-button'));
    expect([focused(), part(it, 'clear-button').checkVisibility()]).to.eql(['it', false]);
    await press('Tab');
    expect(log).to.eql(['input ""', 'change ""']);
  });

  it('shows the clear button only while there is something that can be cleared', async () => {
    const { it } = await mount('<sash-input id="it" clearable></sash-input>');
    const shown = () => !!part(it, 'clear-button')?.checkVisibility();
    const seen = [shown()];
    await click(it);
    await type('a');
    seen.push(shown());
    it.readOnly = true;
    expect([...seen, shown()]).to.eql([false, true, false]);
  });

  it('reveals a password, by keyboard too, and keeps what was typed', async () => {
    const { it } = await mount('<sash-input id="it" type="password" revealable></sash-input>');
    await click(it);
    await type('secret');
    await click(part(it, 'reveal-button'));
    expect([control(it).type, it.type, focused(), part(it, 'reveal-button').ariaLabel]).to.eql([
      'text',
      'password',
      'it',
      'Hide password',
    ]);
    await type('!');
    await press('Tab', 'Space');
    expect([control(it).type, it.value]).to.eql(['password', 'secret!']);
  });

  it('focuses from its label and its slots', async () => {
    const { it, unit, other } = await mount(
      '<sash-input id="it" label="Price"><span id="unit" slot="start">€</span></sash-input><input id="other">',
    );
    for (const target of [part(it, 'label'), unit]) {
      other.focus();
      await click(target);
      expect(focused()).to.equal('it');
    }
  });

  it('keeps the text and the caret through renders and moves', async () => {
    const { it, root } = await mount('<sash-input id="it" value="x"></sash-input><hr>');
    it.focus();
    it.select();
    await type('ac');
    await press('ArrowLeft');
    Object.assign(it, { hint: 'Hint', clearable: true, defaultValue: 'y', value: 'ac' });
    await type('b');
    root.append(it);
    expect(it.value).to.equal('abc');
  });

  it('keeps a keystroke, and its change event, whatever input listeners do', async () => {
    const { it, root } = await mount('<sash-input id="it"></sash-input><input>');
    root.addEventListener('input', () => (it.hint += '!'), true);
    root.addEventListener('input', ({ target: { value } }) => (it.value = value));
    const changes = record(root, 'change', (event) => event.target.value);
    it.focus();
    await press('a', 'b', 'Tab');
    expect(changes).to.eql(['ab']);
  });

  it('takes a type that has an element of its own as text', async () => {
    const { it } = await mount('<sash-input id="it" type="checkbox"></sash-input>');
    expect([it.type, control(it).type]).to.eql(['text', 'text']);
  });

  it('suggests from a datalist, also what is added while it has focus', async () => {
    const { it, list } = await mount(
      '<sash-input id="it" list="list"></sash-input><datalist id="list"><option value="a"></datalist>',
    );
    it.focus();
    list.append(new Option('b'));
    await until(() => control(it).list.options.length === 2);
    expect([...control(it).list.options].map(({ value }) => value)).to.eql(['a', 'b']);
  });

  it('passes the native attributes on', async () => {
    const { it } = await mount(
      '<sash-input id="it" name="code" autocomplete="one-time-code" inputmode="numeric" placeholder="123"></sash-input>',
    );
    it.setAttribute('enterkeyhint', 'go');
    const names = ['name', 'autocomplete', 'inputmode', 'placeholder', 'enterkeyhint'];
    expect(names.map((name) => control(it).getAttribute(name))).to.eql([
      'code',
      'one-time-code',
      'numeric',
      '123',
      'go',
    ]);
  });
});
