/** A control whose `validator` answers late, or never. */
import { checking, checkOverdue } from '../../src/i18n/strings.ts';
import { dialogs } from '../../src/index.ts';
import { button, closeDialogsAfterEach } from '../support/dialogs.js';
import { expect, message, mount, part, queuedTasks, submissions, until } from '../support/page.js';
import { fakeTimeLimit } from '../support/time-limit.js';
import { click, press, type } from '../support/user.js';
import { forEachControl } from './contract/controls.js';
import { OURS } from './contract/twins.js';

/** Gives `control` a new validator, and adds each call of it to `runs`. */
function slowValidator(control, runs = []) {
  control.validator = (value, { signal }) =>
    new Promise((resolve) => {
      const answer = (verdict) => (resolve(verdict), queuedTasks());
      runs.push({ value, signal, answer });
    });
  return runs;
}

const looksWrong = (control) => control.matches(':state(user-invalid)');

forEachControl('a slow validator', ({ kind, markup, edit, write }) => {
  if (kind === 'button') return;
  const limit = fakeTimeLimit();

  async function slowControl() {
    const page = await mount(`<form id="form">${markup(OURS, 'name="n"')}</form><input id="next">`);
    return { ...page, runs: slowValidator(page.it), sent: submissions(page.form) };
  }

  it('is said to be overdue, and is asked again by the next submit', async () => {
    const { it, form, runs, sent } = await slowControl();
    form.requestSubmit();
    form.requestSubmit();
    expect([message(it), looksWrong(it), runs.length]).to.eql([checking, false, 1]);
    limit.pass();
    expect([message(it), looksWrong(it), form.checkValidity()]).to.eql([checkOverdue, true, false]);
    expect([part(it, 'error').ariaLive, runs.length]).to.eql(['polite', 1]);
    form.requestSubmit();
    expect([message(it), looksWrong(it), runs[0].signal.aborted]).to.eql([checking, false, true]);
    await runs[0].answer('Stale');
    await runs[1].answer();
    expect([message(it), sent.length, limit.count]).to.eql(['', 0, 0]);
    form.requestSubmit();
    expect(sent.length).to.equal(1);
  });

  it('changes nothing once the value or the validator is another', async () => {
    const { it, runs } = await slowControl();
    it.reportValidity();
    write(it);
    slowValidator(it, runs);
    for (const run of runs.slice(0, -1)) await run.answer('Stale');
    expect(message(it)).to.equal(checking);
    await runs.at(-1).answer();
    expect([message(it), it.validity.valid]).to.eql(['', true]);
  });

  it('shows no message after a reset, whatever it answers', async () => {
    const { it, form, next, runs } = await slowControl();
    it.focus();
    await edit(it);
    form.requestSubmit();
    limit.pass();
    form.reset();
    for (const run of runs.slice(0, -1)) await run.answer('Stale');
    expect([message(it), it.validationMessage]).to.eql(['', checking]);
    await runs.at(-1).answer('Wrong');
    next.focus();
    expect([message(it), looksWrong(it), it.validationMessage]).to.eql(['', false, 'Wrong']);
  });

  it('is aborted by a removal, and asked again when the control is back', async () => {
    const { it, form, runs } = await slowControl();
    it.reportValidity();
    it.remove();
    await queuedTasks();
    expect([runs.map(({ signal }) => signal.aborted), limit.count]).to.eql([[true], 0]);
    await runs[0].answer('Stale');
    form.append(it);
    expect([message(it), runs.length]).to.eql([checking, 2]);
    await runs[1].answer();
    expect(form.checkValidity()).to.equal(true);
  });
});

describe('a slow validator', () => {
  const limit = fakeTimeLimit();
  closeDialogsAfterEach();

  async function slowInput() {
    const page = await mount(
      '<form id="form"><sash-input id="it" name="n" value="x"></sash-input></form>',
    );
    return { ...page, runs: slowValidator(page.it), sent: submissions(page.form) };
  }

  it('still counts if it answers after the limit', async () => {
    const { it, runs } = await slowInput();
    it.reportValidity();
    limit.pass();
    await runs[0].answer('Taken');
    expect([message(it), looksWrong(it)]).to.eql(['Taken', true]);
  });

  it('is asked again by Enter and by reportValidity(), and not by checkValidity()', async () => {
    const { it, form, runs } = await slowInput();
    it.focus();
    const counts = [];
    for (const act of [
      () => press('Enter'),
      () => it.reportValidity(),
      () => form.reportValidity(),
      () => it.checkValidity(),
      () => form.checkValidity(),
    ]) {
      limit.pass();
      await act();
      counts.push(runs.length);
    }
    expect(counts).to.eql([2, 3, 4, 4, 4]);
  });

  it('is asked again in a page that shows messages of its own', async () => {
    const { it, form, runs } = await slowInput();
    form.addEventListener('invalid', (event) => event.preventDefault(), true);
    limit.pass();
    form.requestSubmit();
    expect([runs.length, message(it)]).to.eql([2, '']);
  });

  it('stays overdue under a new function, and gets new time for a new value', async () => {
    const { it, runs } = await slowInput();
    it.reportValidity();
    limit.pass();
    slowValidator(it, runs);
    expect(message(it)).to.equal(checkOverdue);
    await type('y');
    expect([message(it), limit.count]).to.eql([checking, 1]);
  });

  it('goes on while its control is moved', async () => {
    const { it, form, runs } = await slowInput();
    it.remove();
    form.append(it);
    await queuedTasks();
    await runs[0].answer('Taken');
    expect([it.validationMessage, runs.length]).to.eql(['Taken', 1]);
  });

  it('is asked again when a form that has been removed is checked', async () => {
    const { form, runs } = await slowInput();
    form.remove();
    await queuedTasks();
    expect(form.checkValidity()).to.equal(false);
    await runs.at(-1).answer();
    expect(form.checkValidity()).to.equal(true);
  });

  for (const wrapper of ['div', 'form']) {
    it(`lets the user try again with a dialog's OK, in a ${wrapper}`, async () => {
      const content = document.createElement(wrapper);
      const input = content.appendChild(document.createElement('sash-input'));
      const runs = slowValidator(input);
      const ref = dialogs.open(content, { footer: true });
      await click(button(ref, 'OK'));
      await until(() => message(input) === checking);
      limit.pass();
      expect(message(input)).to.equal(checkOverdue);
      await click(button(ref, 'OK'));
      await until(() => runs.length === 2);
      await runs[1].answer();
      await click(button(ref, 'OK'));
      expect((await ref.closed).ok).to.equal(true);
    });
  }
});
