import { setCustomElementsManifest } from '@storybook/web-components-vite';
import manifest from '../custom-elements.json';
import * as Sash from '../src/cdn.ts';
import { tidyHtml } from '../stories/support/tidy-html.js';
import DocsPage from './docs-page.mdx';
import './preview.css';

setCustomElementsManifest(manifest);
// The scripts of stories use it as a page with the script-tag build does.
globalThis.Sash = Sash;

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
        order: ['Welcome', 'Theming', 'Overlays', 'Forms', 'Application'],
      },
    },
  },
  decorators: [
    (story, { globals, viewMode, canvasElement }) => {
      // On a docs page, the text around the stories stays as it is.
      const stage =
        viewMode === 'docs'
          ? (canvasElement.closest('.docs-story') ?? canvasElement)
          : document.documentElement;
      stage.style.colorScheme = globals.scheme;
      stage.dir = globals.direction;
      return story();
    },
  ],
};
