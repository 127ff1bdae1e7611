import { mergeConfig } from 'vite';

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.js'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) =>
    mergeConfig(config, {
      // Left out of the prebundling, this import of Storybook's would load Lit a second time.
      optimizeDeps: { include: ['lit/directive-helpers.js'] },
      build: {
        // For older browsers, Vite would rewrite `light-dark()` to something that needs a style sheet's `color-scheme`.
        cssTarget: 'chrome123',
        // The stories load the whole kit at once, on purpose.
        chunkSizeWarningLimit: 4000,
        rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
      },
    }),
  features: { sidebarOnboardingChecklist: false },
};
