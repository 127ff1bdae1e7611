import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const GROUND = ['dom', 'async', 'theme', 'i18n', 'element'];
const MECHANISMS = [...GROUND, 'collection', 'overlay', 'form'];
const ELEMENTS = [
  ...MECHANISMS,
  'checkable',
  'listbox',
  'month-grid',
  'form-builder',
  'components',
];

/** The folders of `src/`, each with the others that it may import. */
const MAY_IMPORT = {
  di: [],
  store: [],
  dom: [],
  theme: [],
  async: ['dom'],
  element: ['dom'],
  i18n: ['dom', 'element'],
  locales: ['i18n'],
  collection: GROUND,
  overlay: GROUND,
  form: GROUND,
  checkable: MECHANISMS,
  listbox: [...MECHANISMS, 'components'],
  'month-grid': MECHANISMS,
  'form-builder': MECHANISMS,
  components: ELEMENTS,
  extend: MECHANISMS,
  dialogs: [...ELEMENTS, 'di'],
  router: ['dom', 'element', 'di', 'dialogs'],
  define: ['element', 'components', 'router'],
  testing: [...GROUND, 'overlay', 'di', 'dialogs', 'router'],
  integrations: ELEMENTS,
  cdn: [...GROUND, 'extend'],
};

/** sash-form asks a provider for field types, and sash-compose for a container. */
const WITH_DI = [...ELEMENTS, 'di'];
const EXCEPTIONS = {
  'components/form': WITH_DI,
  'components/compose': WITH_DI,
  'integrations/angular': [],
};

const FOLDERS = Object.entries({ ...MAY_IMPORT, ...EXCEPTIONS });

const importDirection = FOLDERS.map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter(
    (each) => each !== folder && !allowed.includes(each),
  );
  const regex = `^(\\.\\./)+((${barred.join('|')})/|index|cdn)|^sash-ui`;
  const message = `src/${folder} may import only: ${[folder, ...allowed].join(', ')}.`;
  return {
    files: [`src/${folder}/**`],
    // The classic script is the whole kit.
    ignores: ['src/cdn/sash.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

/** What would parse text as markup, or run it. */
const SINK =
  '/^((inner|outer|insertAdjacent)HTML|(set|parse)HTML(Unsafe)?|srcdoc|createContextualFragment|DOMParser|unsafe(HTML|SVG|MathML)|execCommand|writeln)$/';

const noSinks = [
  `Identifier[name=${SINK}]`,
  `Literal[value=${SINK}]`,
  'CallExpression[callee.name=unsafeStatic]',
  'MemberExpression[object.name=document][property.name=write]',
  'TemplateElement[value.raw=/\\s\\.?(innerHTML|outerHTML|srcdoc)=/]',
].map((selector) => ({ selector, message: 'Text stays text: use a template or textContent.' }));

const PAGE_GLOBALS = Object.keys(globals.browser).filter((name) => !(name in globals.builtin));

const noPlainLit = {
  selector:
    'ImportDeclaration[source.value=/^lit($|.(static-)?html)/] > ImportSpecifier[imported.name=/^(html|svg|render)$/]',
  message:
    "Use element/html.js: text that Lit's own writes goes stale once the page is translated.",
};

/** Any import but the application's own files, Lit and Sash's entries. */
const NOT_FOR_THE_APP = '^(?!\\.|(lit|sash-ui)($|/))|/(src|dist)/';

export default defineConfig(
  globalIgnores(['**/dist', '**/.angular', 'storybook-static']),
  js.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked, litA11y.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
      'no-eval': 'error',
      'no-restricted-syntax': ['error', ...noSinks],
    },
  },
  {
    files: [
      'src/{element,collection,overlay,form,checkable,listbox,month-grid,components,dialogs}/**/*.ts',
    ],
    ignores: ['src/element/html.ts'],
    rules: { 'no-restricted-syntax': ['error', ...noSinks, noPlainLit] },
  },
  // A test's own markup is what these two are given.
  { files: ['src/testing/{stage,intercept}.ts'], rules: { 'no-restricted-syntax': 'off' } },
  importDirection,
  // Dates, times and their notations are tested in Node. Only an element's language needs a page.
  {
    files: ['src/i18n/**'],
    ignores: ['src/i18n/{lang,translator}.ts'],
    rules: { 'no-restricted-globals': ['error', ...PAGE_GLOBALS] },
  },
  {
    files: ['*.js', 'scripts/**', '.storybook/main.js'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['stories/**', '.storybook/{preview,decorators}.js'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**'], languageOptions: { globals: { ...globals.browser, ...globals.mocha } } },
  { files: ['test/types/**', 'test/docs/*.ts'], extends: [ts.configs.recommended] },
  { files: ['bench/**'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['test/{built,extended,consumers}/**', 'test/**/*.node.test.js'],
    languageOptions: { globals: globals.node },
  },
  // The bundle of a page has `process.env` too.
  { files: ['test/support/random.js'], languageOptions: { globals: { process: 'readonly' } } },
  // Rules that need types would need each example's packages. Its own `npm run check` has those.
  { files: ['examples/**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  { files: ['examples/**/*.{js,ts,tsx}'], languageOptions: { globals: globals.browser } },
  // The application shows that the public entries are enough, with no cast.
  {
    files: ['examples/app/src/**'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-restricted-imports': ['error', { patterns: [{ regex: NOT_FOR_THE_APP }] }],
      'no-restricted-syntax': ['error', ...noSinks],
    },
  },
);
