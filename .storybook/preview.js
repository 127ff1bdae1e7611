import { setCustomElementsManifest } from '@storybook/web-components-vite';
import { SET_CURRENT_STORY } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import manifest from '../custom-elements.json';
import * as Sash from '../src/cdn/sash.ts';
import { tidyHtml } from '../stories/support/tidy-html.js';
import { withOpenInStep, withToolbar } from './decorators.js';
import DocsPage from './docs-page.mdx';
import './preview.css';

setCustomElementsManifest(manifest);
// The scripts of stories use it as a page with the script-tag build does.
globalThis.Sash = Sash;
// The service's dialogs are in the body, where they would outlive their story.
addons.getChannel().on(SET_CURRENT_STORY, () => Sash.dialogs.cancelAll());

const toolbar = (title, icon, items) => ({
  description: title,
  toolbar: {
    icon,
    dynamicTitle: true,
    items: Object.entries(items).map(([value, text]) => ({ value, title: text })),
  },
});

export default {
  tags: ['autodocs'],
  globalTypes: {
    scheme: toolbar('Colour scheme', 'mirror', { light: 'Light', dark: 'Dark' }),
    direction: toolbar('Writing direction', 'transfer', {
      ltr: 'Left to right',
      rtl: 'Right to left',
    }),
  },
  initialGlobals: { scheme: 'light', direction: 'ltr' },
  parameters: {
    backgrounds: { disable: true },
    controls: { expanded: true },
    // The stock page shows the first story twice, and with it each of its ids.
    docs: {
      page: DocsPage,
      codePanel: true,
      source: { type: 'dynamic', language: 'html', transform: tidyHtml },
    },
    options: {
      storySort: {
        method: 'alphabetical',
        order: ['Welcome', 'Theming', 'Overlays', 'Navigation', 'Forms', 'Application'],
      },
    },
  },
  decorators: [withToolbar, withOpenInStep],
};
