import { createStore } from 'sash-ui/store.js';
import { ar } from '../texts/ar.js';
import { de } from '../texts/de.js';
import { en, type Texts } from '../texts/en.js';
import { keep, recall } from './storage.js';

export const LANGUAGES = { en, de, ar };
export const ACCENTS = ['indigo', 'teal', 'rose', 'amber'] as const;

export interface Settings {
  dark: boolean;
  accent: (typeof ACCENTS)[number];
  lang: keyof typeof LANGUAGES;
}

const dark = matchMedia('(prefers-color-scheme: dark)').matches;

export const settings = createStore(
  recall<Settings>('settings', { dark, accent: 'indigo', lang: 'en' }),
  { change: (_, changed: Settings) => changed },
);

export const texts = (): Texts => LANGUAGES[settings.state.lang];

/** Sash follows the page's `lang`, `dir`, `color-scheme` and `--sash-accent` by itself. */
function apply({ dark, accent, lang }: Settings): void {
  const root = document.documentElement;
  root.lang = lang;
  root.dir = texts().direction;
  root.dataset.accent = accent;
  root.style.colorScheme = dark ? 'dark' : 'light';
}

apply(settings.state);
settings.subscribe((state) => {
  apply(state);
  keep('settings', state);
});
