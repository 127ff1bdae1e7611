import { html } from 'lit';
import { dialogs } from '../../src/dialogs/index.ts';
import {
  button,
  closeDialogsAfterEach,
  deferred,
  frameOf,
  latest,
  staysOpen,
  textOf,
} from '../support/dialogs.js';
import { expect, focused, message, mount, settle, surface, until } from '../support/page.js';
import { click, nowhere, press, type } from '../support/user.js';

describe('alert, confirm and prompt', () => {
  closeDialogsAfterEach();

  it('alert has one button, and gives focus back', async () => {
    const { opener } = await mount('<button id="opener">Go</button>');
    opener.focus();
    const seen = dialogs.alert('Saved');
    expect(button(latest(), 'Cancel')).to.equal(undefined);
    await press('Enter');
    expect([await seen, focused()]).to.eql([undefined, 'opener']);
  });

  for (const [way, act, answer] of [
    ['OK', () => click(button(latest(), 'OK')), true],
    ['Enter', () => press('Enter'), true],
    ['Cancel', () => click(button(latest(), 'Cancel')), false],
    ['Escape', () => press('Escape'), false],
  ]) {
    it(`confirm answers ${answer} to ${way}`, async () => {
      const confirmed = dialogs.confirm('Sure?');
      await act();
      expect(await confirmed).to.equal(answer);
    });
  }

  it('takes a title and button texts, and starts a dangerous one on Cancel', async () => {
    const options = { label: 'Delete?', okLabel: 'Delete', cancelLabel: 'Keep', variant: 'danger' };
    const confirmed = dialogs.confirm('It cannot be undone.', options);
    await settle();
    expect(document.activeElement).to.equal(button(latest(), 'Keep'));
    expect([textOf(latest(), 'h2'), button(latest(), 'Delete').variant]).to.eql([
      'Delete?',
      'danger',
    ]);
    await press('Enter');
    expect(await confirmed).to.equal(false);
  });

  it('is an alertdialog, named by its title or else by its message', async () => {
    dialogs.alert('Disk full');
    const box = surface(frameOf(latest()));
    expect([box.role, box.ariaLabel]).to.eql(['alertdialog', 'Disk full']);
    latest().label = 'Problem';
    await frameOf(latest()).updateComplete;
    expect([box.ariaLabel, box.ariaDescription]).to.eql([null, 'Disk full']);
  });

  it('shows every text as text, with its line breaks', async () => {
    const markup = '<img src="x">';
    dialogs.confirm(`${markup}\nsecond`, { label: markup, okLabel: markup, error: markup });
    await settle();
    expect(frameOf(latest()).querySelector('img')).to.equal(null);
    const { textContent, offsetHeight } = latest().content;
    expect([textContent, offsetHeight]).to.eql([`${markup}\nsecond`, 2 * 21]);
    expect([textOf(latest(), 'h2'), textOf(latest(), '[role=alert]')]).to.eql([markup, markup]);
  });

  it('takes a template as its message', () => {
    dialogs.alert(html`<b>Done</b>`);
    expect(textOf(latest(), 'b')).to.equal('Done');
  });

  it('ignores the backdrop unless told otherwise', async () => {
    dialogs.confirm('Sure?');
    await click(nowhere());
    expect(await staysOpen(latest())).to.equal(true);
    const confirmed = dialogs.confirm('Really?', { closedBy: 'any' });
    await click(nowhere());
    expect(await confirmed).to.equal(false);
  });

  it('prompt selects its first value, and answers with what is typed', async () => {
    const name = dialogs.prompt('Name', 'Untitled');
    await type('Notes');
    await press('Enter');
    expect(await name).to.equal('Notes');
  });

  it('prompt tells an empty answer from none', async () => {
    const empty = dialogs.prompt('Name');
    await click(button(latest(), 'OK'));
    expect(await empty).to.equal('');
    const none = dialogs.prompt('Name', { value: 'x', validator: () => 'Never' });
    await press('Escape');
    expect(await none).to.equal(null);
  });

  it('prompt applies required and type', async () => {
    const address = dialogs.prompt('Email', { required: true, type: 'email' });
    const field = latest().content;
    for (const text of ['ada', '@example.com']) {
      await press('Enter');
      await until(() => message(field) === field.validationMessage && message(field));
      await type(text);
    }
    await press('Enter');
    expect(await address).to.equal('ada@example.com');
  });

  it("prompt shows the validator's message until the text changes", async () => {
    const name = dialogs.prompt('Name', {
      validator: (text) => (text.length < 3 ? 'Too short' : null),
    });
    const field = latest().content;
    await type('Ad');
    await click(button(latest(), 'OK'));
    await until(() => message(field) === 'Too short');
    await type('a');
    await until(() => !message(field));
    await press('Enter');
    expect(await name).to.equal('Ada');
  });

  for (const [kind, verdict, text] of [
    ['false', false, 'This is not valid.'],
    ['an Error', new Error('Taken'), 'Taken'],
    ['an array', ['Taken', 'Rude'], 'Taken'],
  ]) {
    it(`prompt takes ${kind} from its validator for a refusal`, async () => {
      const name = dialogs.prompt('Name', { value: 'Ada', validator: () => verdict });
      const field = latest().content;
      await press('Enter');
      await until(() => message(field) === text);
      await press('Escape');
      expect(await name).to.equal(null);
    });
  }

  it('prompt waits for an async validator, and drops a verdict on an old text', async () => {
    let verdict = deferred();
    const name = dialogs.prompt('Name', { validator: () => verdict });
    const ref = latest();
    await type('Ad');
    await press('Enter');
    await until(() => ref.busy);
    await type('a');
    verdict.resolve();
    await until(() => !ref.busy);
    expect(await staysOpen(ref)).to.equal(true);
    verdict = Promise.resolve(null);
    await press('Enter');
    expect(await name).to.equal('Ada');
  });
});
