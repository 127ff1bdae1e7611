const ADA = { name: 'Ada', news: false, skills: ['css'], start: '2026-03-04', team: 'design' };
const GRACE = {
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

/** StrictMode renders and runs effects twice only in a development build. */
const env = { NODE_ENV: 'development' };

export default {
  variants: [
    { name: 'wrappers, in development', env },
    { name: 'plain tags, in development', path: '/?tags' },
    {
      name: 'wrappers on React 18, in development',
      packages: [
        'react@18.3.1',
        'react-dom@18.3.1',
        '@types/react@18.3.33',
        '@types/react-dom@18.3.7',
      ],
      env,
    },
  ],

  mistakes: [
    {
      file: 'src/Tags.tsx',
      right: 'variant="danger"',
      wrong: 'variant="loud"',
      error: /Tags\.tsx.*"loud"/,
    },
    {
      file: 'src/Wrappers.tsx',
      right: 'options={SKILLS}',
      wrong: 'options={7}',
      error: /Wrappers\.tsx.*'number'.*OptionData/,
    },
  ],

  imports: `
    import { match } from 'node:assert';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { SashInput } from 'sash-ui/react.js';
    match(renderToString(createElement(SashInput, { label: 'Name' })), /^<sash-input label="Name"/);`,

  steps: {
    async 'gives react-hook-form its edits, and takes its values'(user) {
      await user.goto('/?hook-form');
      await seesProfile(user, { ...ADA, plan: 'pro' });
      await user.fill('#name', 'Mary');
      await user.click('#news >>> input');
      await user.click('#skills >>> #box');
      await user.choose('#skills', 'JavaScript');
      await user.press('Escape');
      await user.fill('#start', '7/14/2027');
      await user.click('#team [value=sales] >>> input');
      const edited = {
        name: 'Mary',
        news: true,
        skills: ['css', 'js'],
        start: '2027-07-14',
        team: 'sales',
      };
      await seesProfile(user, edited);
      await user.click('#save');
      await user.seesState({ saved: { ...edited, plan: 'pro' } });
      await user.click('#fill');
      await seesProfile(user, { ...GRACE, plan: 'free' });
    },

    async "shows react-hook-form's messages, and lets it move focus"(user) {
      await user.goto('/?hook-form');
      await user.fill('#name', '');
      await user.fill('#start', '');
      await user.click('#save');
      await user.seesMessage('#name');
      await user.seesMessage('#start');
      await user.sees('html', 'ownerDocument.activeElement.id', 'name');
      // The library focuses the first wrong field once more, from a timer, and keys can overtake that.
      await user.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      await user.type('Mary');
      await user.seesMessage('#name', false);
      await user.fill('#start', '7/14/2027');
      await user.seesMessage('#start', false);
      await user.click('#save');
      await user.seesState({ saved: { ...ADA, plan: 'pro', name: 'Mary', start: '2027-07-14' } });
    },
  },
};
