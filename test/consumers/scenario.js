/** What every app in `examples/` must do. Each prints its state as JSON in `#state`. */

const START = { name: 'Ada', news: false, skills: ['css'], start: '2026-03-04', team: 'design' };
const FILLED = {
  name: 'Grace',
  news: true,
  skills: ['html', 'js'],
  start: '2026-12-09',
  team: 'sales',
};

async function seesProfile(user, profile) {
  await user.seesState(profile);
  for (const [key, value] of Object.entries(profile)) {
    await user.sees(`#${key}`, key === 'news' ? 'checked' : 'value', value);
  }
}

function shownOptions(selector) {
  return window.probe
    .findAll(`${selector} >>> sash-option, [role=option]`)
    .filter((option) => option.getClientRects().length)
    .map((option) => option.textContent.trim() || option.label);
}

async function seesDialog(user, open) {
  await user.seesState({ open });
  await user.sees('#terms', 'open', open);
  await user.waitFor(open, () => window.probe.findAll('#terms >>> dialog:modal').length > 0);
}

export const scenario = {
  async 'shows its state in the controls, also after that changes'(user) {
    await seesProfile(user, START);
    await user.click('#fill');
    await seesProfile(user, FILLED);
    await user.sees('#name >>> input', 'value', 'Grace');
  },

  async 'takes edits into its state, which can still overrule them'(user) {
    await user.fill('#name', 'Mry');
    await user.press('Home');
    await user.press('ArrowRight');
    // Two letters, since a value that is written back could move the caret after the first.
    await user.type('ar');
    await user.seesState({ name: 'Marry' });

    await user.click('#news >>> input');
    await user.seesState({ news: true });
    await user.click('#news >>> input');

    await user.click('#skills >>> #box');
    await user.choose('#skills', 'JavaScript');
    await user.seesState({ skills: ['css', 'js'] });
    await user.choose('#skills', 'CSS');
    await user.press('Escape');

    await user.fill('#start', '7/14/2027');
    await user.press('Tab');
    await seesProfile(user, { name: 'Marry', news: false, skills: ['js'], start: '2027-07-14' });

    await user.click('#fill');
    await seesProfile(user, FILLED);
  },

  async 'refuses to save without a name'(user) {
    await user.seesMessage('#name', false);
    await user.fill('#name', '');
    await user.click('#save');
    await user.seesMessage('#name');
    await user.seesState({ name: '', status: '' });

    await user.fill('#name', 'Mary');
    await user.press('Enter');
    await user.seesState({ name: 'Mary', status: 'saved' });
    await user.seesMessage('#name', false);
  },

  async 'opens a dialog from its state, also after Escape has closed it'(user) {
    await seesDialog(user, false);
    await user.click('#show');
    await seesDialog(user, true);
    await user.press('Escape');
    await seesDialog(user, false);
    await user.click('#show');
    await seesDialog(user, true);
    await user.click('#hide');
    await seesDialog(user, false);
  },

  async 'passes options as an array'(user) {
    await user.click('#skills >>> #box');
    await user.waitFor(['HTML', 'CSS', 'JavaScript'], shownOptions, '#skills');
  },

  async 'renders options in a loop, and changes them under the value'(user) {
    await user.click('#team >>> #box');
    await user.waitFor(['Design', 'Sales'], shownOptions, '#team');
    await user.press('Escape');
    await user.click('#reorganize');
    await user.click('#team >>> #box');
    await user.waitFor(['Support', 'Design', 'Legal'], shownOptions, '#team');
    await seesProfile(user, { team: 'design' });
    await user.choose('#team', 'Legal');
    await seesProfile(user, { team: 'legal' });
  },

  async 'awaits dialogs.confirm()'(user) {
    await user.click('#remove');
    await user.click('body >>> sash-button', 'Cancel');
    await user.seesState({ status: 'kept' });
    await user.click('#remove');
    await user.click('body >>> sash-button', 'OK');
    await user.seesState({ status: 'deleted' });
  },
};
