/** Steps for an app that binds each of the other controls, and prints the values in `#answers`. */

const START = {
  bio: 'Hello',
  remote: false,
  days: ['mon'],
  plan: 'free',
  city: 'oslo',
  languages: ['en'],
  volume: 40,
  hours: ['9', '17'],
  seats: 2,
  lunch: '12:00',
  holiday: '2026-03-04',
  address: { street: 'Main Street' },
};

const SAMPLE = {
  bio: 'Bye',
  remote: true,
  days: ['tue', 'wed'],
  plan: 'pro',
  city: 'lima',
  languages: ['de', 'fr'],
  volume: 75,
  hours: ['8', '12'],
  seats: 10,
  lunch: '13:30',
  holiday: '2026-12-24',
  address: { street: 'Park Lane' },
};

/** What the user does to each, and the value that this makes. */
const EDITS = {
  bio: [(user) => user.fill('#bio', 'Hi'), 'Hi'],
  remote: [(user) => user.click('#remote >>> input'), true],
  days: [(user) => user.click('#days [value=wed] >>> input'), ['mon', 'wed']],
  plan: [(user) => user.click('#plan [value=pro] >>> input'), 'pro'],
  city: [(user) => search(user, '#city', 'ro', 'Rome'), 'rome'],
  languages: [(user) => search(user, '#languages', 'fre', 'French'), ['en', 'fr']],
  volume: [(user) => nudge(user, '#volume'), 41],
  hours: [(user) => nudge(user, '#hours'), ['10', '17']],
  seats: [(user) => user.fill('#seats', '1.05'), 1.05],
  lunch: [(user) => user.fill('#lunch', '1:15 pm'), '13:15'],
  holiday: [(user) => user.click('#holiday >>> td', '18'), '2026-03-18'],
  address: [(user) => user.fill('#address >>> sash-input', 'High Road'), { street: 'High Road' }],
};

async function search(user, selector, text, label) {
  await user.fill(selector, text);
  await user.sees(`${selector} >>> #control`, 'value', text);
  await user.choose(selector, label);
  await user.press('Tab');
}

async function nudge(user, selector) {
  await user.click(`${selector} >>> [part=label]`);
  await user.press('ArrowRight');
}

/** `adapt` turns the values above into those that the framework keeps. */
export function everyControl(adapt = (values) => values) {
  const seesAnswers = async (user, values) => {
    await user.seesState(adapt(values), '#answers');
    for (const [key, value] of Object.entries(values)) {
      const shown = typeof value === 'number' ? String(value) : value;
      await user.sees(`#${key}`, key === 'remote' ? 'checked' : 'value', shown);
    }
  };

  return {
    async 'binds every other control both ways'(user) {
      await seesAnswers(user, START);
      const edited = {};
      for (const [key, [edit, value]] of Object.entries(EDITS)) {
        await edit(user);
        edited[key] = value;
        await seesAnswers(user, { [key]: value });
      }
      await seesAnswers(user, edited);
      await user.click('#sample');
      await seesAnswers(user, SAMPLE);
    },

    async 'binds the files of a file input both ways'(user) {
      await user.sees('#photos', 'files.length', 0);
      await user.evaluate(() => {
        [window.fileInputToFill] = window.probe.findAll('#photos >>> input[type=file]');
      });
      await user.chooseFiles([{ name: 'notes.txt', bytes: [65] }]);
      await user.seesState({ photos: ['notes.txt'] }, '#answers');
      await user.sees('#photos', 'files.0.name', 'notes.txt');
      await user.click('#sample');
      await user.sees('#photos', 'files.length', 0);
    },
  };
}
