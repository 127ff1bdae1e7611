/** The project's own configuration, run on small trees that break its rules. */
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { ESLint } from 'eslint';
import config from '../../eslint.config.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sash-lint-')));
after(() => rmSync(scratch, { recursive: true }));

/** What `rule` says about the first of `files`, which are by their path from `src/`. */
async function reports(rule, files) {
  const cwd = mkdtempSync(join(scratch, 'tree-'));
  const paths = Object.entries(files).map(([name, text]) => {
    const path = join(cwd, 'src', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [...config, { languageOptions: { parserOptions: { projectService: false } } }],
    ruleFilter: ({ ruleId }) => ruleId === `structure/${rule}`,
  });
  const [{ messages }] = await eslint.lintFiles(paths[0]);
  return messages.map(({ message }) => message);
}

async function refuses(rule, files, pattern) {
  const messages = await reports(rule, files);
  strictEqual(messages.length, 1);
  match(messages[0], pattern);
}

const allows = async (rule, files) => deepStrictEqual(await reports(rule, files), []);

/** A file that imports `specifier`. */
const importing = (file, specifier) => ({ [file]: `import '${specifier}';` });

describe('no-circles', () => {
  const WAYS_BACK = [
    "import { a } from './a.js';",
    "import './a.js';",
    "import type { A } from './a.js';",
    "export { a } from './a.js';",
    "export * from './a.js';",
    "export type A = import('./a.js').A;",
    "export const load = () => import('./a.js');",
  ];
  for (const text of WAYS_BACK) {
    it(`refuses a circle that closes with ${text}`, () =>
      refuses(
        'no-circles',
        {
          ...importing('dom/a.ts', './b.js'),
          ...importing('dom/b.ts', './c.js'),
          'dom/c.ts': text,
        },
        /dom\/a.ts → dom\/b.ts → dom\/c.ts → dom\/a.ts/,
      ));
  }

  it('allows two ways to one file, and lazy loading that does not lead back', () =>
    allows('no-circles', {
      'dom/a.ts': "import './b.js'; void import('./c.js');",
      ...importing('dom/b.ts', './c.js'),
      'dom/c.ts': "// import './a.js';",
    }));

  it('does not blame a file for a circle that it only imports', () =>
    allows('no-circles', {
      ...importing('dom/a.ts', './b.js'),
      ...importing('dom/b.ts', './c.js'),
      ...importing('dom/c.ts', './b.js'),
    }));
});

describe('direction', () => {
  const REFUSED = [
    ['dom/a.ts', '../element/b.js', /src\/dom may not import src\/element/],
    ['async/a.ts', '../dom/b.js', /src\/async may not import src\/dom/],
    ['listbox/a.ts', '../components/option/option.js', /may not import src\/components/],
    ['components/x/x.ts', '../../index.js', /may not import src\/index.ts/],
    ['components/x/x.ts', 'sash-ui/di.js', /not an entry/],
    ['components/x/x.ts', '../../di/b.js', /src\/di is only for/],
    ['router/a.ts', '../store/b.js', /src\/store is only for/],
    ['integrations/angular/a.ts', '../../dom/b.js', /nothing of the kit/],
    ['integrations/angular/a.ts', '../react/b.js', /nothing of the kit/],
    ['helpers/a.ts', '../dom/b.js', /src\/helpers is in no row/],
    ['router/a.ts', '../helpers/b.js', /src\/helpers is in no row/],
  ];
  for (const [file, specifier, pattern] of REFUSED) {
    it(`refuses ${specifier} in ${file}`, () =>
      refuses('direction', importing(file, specifier), pattern));
  }

  it('allows its own folder, a row above, and a package', () =>
    allows('direction', {
      'components/form/types/a.ts':
        "import '../b.js'; import '../../input/input.js'; import '../../../di/c.js'; import 'lit';",
    }));
});

describe('no-inner-files', () => {
  const REFUSED = [
    ['components/tabs/tabs.ts', '../tab/keys.js'],
    ['components/menu-item/menu-item.ts', '../menu/menu.styles.js'],
    ['dialogs/a.ts', '../components/toast/queue.js'],
    ['integrations/server/a.ts', '../../components/slider/scale.js'],
    ['define/a.ts', '../components/form/types/form.js'],
  ];
  for (const [file, specifier] of REFUSED) {
    it(`refuses ${specifier} in ${file}`, () =>
      refuses('no-inner-files', importing(file, specifier), /is an inner file/));
  }

  it("allows its own files, another's class, and the file of a public function", () =>
    allows('no-inner-files', {
      'components/x/x.ts':
        "import './keys.js'; import '../menu/menu.js'; import '../toast/show-toast.js';",
    }));
});

describe('no-lit', () => {
  for (const folder of ['di', 'store', 'dom', 'async']) {
    it(`refuses even a type of Lit's in ${folder}`, () =>
      refuses('no-lit', { [`${folder}/a.ts`]: "import type { A } from 'lit';" }, /free of Lit/));
  }

  it('refuses Lit in what the router imports', () =>
    refuses(
      'no-lit',
      {
        ...importing('router/a.ts', '../dialogs/b.js'),
        ...importing('dialogs/b.ts', 'lit/html.js'),
      },
      /router\/a.ts → dialogs\/b.ts → lit\/html.js/,
    ));

  it('allows the router a type from a file that uses Lit', () =>
    allows('no-lit', {
      'router/a.ts': "import type { B } from '../dialogs/b.js';",
      ...importing('dialogs/b.ts', 'lit'),
    }));
});
