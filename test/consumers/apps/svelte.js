import twins from '../twins/svelte.js';

const file = 'src/App.svelte';

export default {
  // Svelte warns only in a development build.
  variants: [{ name: 'development', oneEngine: true, env: { NODE_ENV: 'development' } }, twins],
  mistakes: [
    { file, right: 'variant="primary"', wrong: 'variant="loud"', error: /"loud"/ },
    {
      file,
      right: 'options={skills}',
      wrong: 'options={7}',
      error: /'number' is not assignable to type .*OptionData/,
    },
    {
      file,
      right: 'currentTarget.checked',
      wrong: 'currentTarget.ticked',
      error: /'ticked' does not exist on type .*SashCheckbox/,
    },
    {
      file,
      right: '</form>',
      wrong: '<sash-file-input onreject={(event) => event.detail.cause}></sash-file-input></form>',
      error: /'cause' does not exist/,
    },
  ],
};
