import { everyControl } from '../every-control.js';
import twins from '../twins/vue.js';

export default {
  // Vue warns only in a development build.
  variants: [{ name: 'development', oneEngine: true, env: { NODE_ENV: 'development' } }, twins],
  mistakes: [
    { file: 'src/App.vue', right: 'variant="primary"', wrong: 'variant="loud"', error: /"loud"/ },
    {
      file: 'src/App.vue',
      right: ':options="skills"',
      wrong: ':options="7"',
      error: /'number' is not assignable to type .*OptionData/,
    },
    { file: 'src/App.vue', right: 'label="Terms"', wrong: 'lable="Terms"', error: /'lable'/ },
    {
      file: 'src/MoreControls.vue',
      right: 'label="Photos"',
      wrong: '@reject="answers.bio = $event.detail.cause"',
      error: /'cause' does not exist/,
    },
  ],
  steps: {
    ...everyControl(),

    async 'binds checkboxes to an array and radio buttons to a string, with no group'(user) {
      const seesChecked = async (...ids) => {
        for (const id of ['mouse', 'lamp', 'left', 'right']) {
          await user.sees(`#${id}`, 'checked', ids.includes(id));
        }
      };
      await seesChecked('mouse', 'right');
      await user.click('#lamp >>> input');
      await user.click('#left >>> input');
      await user.seesState({ gear: ['mouse', 'lamp'], hand: 'left' }, '#answers');
      await seesChecked('mouse', 'lamp', 'left');
      await user.click('#sample');
      await seesChecked('lamp', 'right');
    },
  },
};
