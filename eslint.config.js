import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import structure from './scripts/lint/structure.js';

/** What `src/` holds. Each may import from the rows above its own, and from nothing else. */
const ROWS = [
  ['di', 'store', 'dom', 'async', 'theme'],
  ['i18n'],
  ['element', 'locales'],
  ['collection', 'overlay', 'form'],
  ['checkable', 'listbox', 'menu-rows', 'tablist', 'month-grid', 'form-builder'],
  ['components', 'extend'],
  ['dialogs'],
  ['router'],
  ['define', 'testing', 'integrations'],
  ['index.ts'],
  ['cdn'],
];

const DIRECTION = {
  rows: ROWS,
  // Elements need neither. Only sash-form asks a provider for field types, and sash-compose for a container.
  onlyFor: {
    di: ['components/form', 'components/compose', 'dialogs', 'router', 'testing', 'index.ts'],
    store: ['index.ts'],
  },
  // Angular's compiler builds it apart from the rest.
  standalone: ['integrations/angular'],
};

/** Besides its class, a component's public files are those of its exported functions. */
const ALSO_PUBLIC = ['components/toast/show-toast.ts', 'components/form/field-types.ts'];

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
  {
    files: ['src/**/*.ts'],
    plugins: { structure },
    rules: {
      'structure/no-circles': 'error',
      'structure/direction': ['error', DIRECTION],
      'structure/no-inner-files': ['error', { alsoPublic: ALSO_PUBLIC }],
    },
  },
  // The main entry says what is public, so it takes each type from where that is declared.
  { files: ['src/index.ts'], rules: { 'structure/no-inner-files': 'off' } },
  { files: ['src/{di,store,dom,async}/**/*.ts'], rules: { 'structure/no-lit': 'error' } },
  // A route can have a dialog's options, whose types name Lit's templates.
  { files: ['src/router/**/*.ts'], rules: { 'structure/no-lit': ['error', { skipTypes: true }] } },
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
