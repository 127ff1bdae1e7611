/** A dialog knows a `sash-form` by its brand, and not by the names that its members happen to have. */
import { dialogs } from '../../src/dialogs/index.ts';
import { button, closeDialogsAfterEach } from '../support/dialogs.js';
import { expect, settle } from '../support/page.js';
import { click } from '../support/user.js';

describe("a dialog's content that resembles a sash-form", () => {
  closeDialogsAfterEach();

  it('answers with its own value, whatever methods it has', async () => {
    const content = Object.assign(document.createElement('p'), {
      value: 'own',
      willValidate: true,
      submitQuietly: () => expect.fail('It was taken for a sash-form'),
    });
    const ref = dialogs.open(content, { footer: true });
    await settle();
    await click(button(ref, 'OK'));
    expect(await ref.closed).to.eql({ ok: true, value: 'own' });
  });

  it("answers with its button's value, whatever a listener adds to the event", async () => {
    const form = document.createElement('form');
    form.method = 'dialog';
    form.innerHTML = '<button value="saved">Save</button>';
    form.addEventListener('submit', (event) => (event.detail = { value: 'other' }), true);
    const ref = dialogs.open(form);
    await settle();
    await click(button(ref, 'Save'));
    expect(await ref.closed).to.eql({ ok: true, value: 'saved' });
  });
});
