import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'Sash', colorSecondary: '#3e52d9' }),
  layoutCustomisations: {
    // These are pages of their own, with no controls.
    showPanel: ({ storyId }, isShown) => isShown && !/^(welcome|theming)--/.test(storyId),
  },
});
