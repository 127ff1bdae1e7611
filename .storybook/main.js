import { mergeConfig } from 'vite';

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.js'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // Left out of Vite's prebundling, this import of Storybook's would load Lit a second time.
  viteFinal: (config) =>
    mergeConfig(config, { optimizeDeps: { include: ['lit/directive-helpers.js'] } }),
  features: { sidebarOnboardingChecklist: false },
};
