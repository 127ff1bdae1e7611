/** Every member that the typings declare is in each build, under its name. */
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync, readdirSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { listClasses } from '../../scripts/api/classes.js';
import { readTypings } from '../../scripts/api/typings.js';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { bundle } from '../support/bundle.js';
import { FOLDER, startCdnSite } from '../support/cdn-site.js';
import { eventually } from '../support/wait.js';

const CLASSES = listClasses(readTypings());
const ENTRIES = [...new Set(CLASSES.map(({ entry }) => entry))];

/** The files of `dist/cdn/` that have classes, each with the entry that it stands for. */
const CDN = {
  'sash.js': 'sash-ui',
  'sash.iife.js': 'sash-ui',
  'testing.js': 'sash-ui/testing.js',
  'autoload/index.js': 'sash-ui',
  'autoload/di.js': 'sash-ui/di.js',
  'autoload/dialogs.js': 'sash-ui/dialogs.js',
  'autoload/router.js': 'sash-ui/router.js',
};

/** Angular is not installed here. This is all that the directive needs of it to load. */
const ANGULAR = `export const ElementRef = {}, NG_VALIDATORS = {}, NG_VALUE_ACCESSOR = {},
  COMPOSITION_BUFFER_MODE = {}, ɵɵFactoryTarget = {}, ɵɵngDeclareFactory = Object,
  ɵɵngDeclareDirective = Object;`;

const withoutAngular = {
  name: 'without-angular',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@angular\// }, ({ path }) => ({ path, namespace: 'angular' }));
    onLoad({ filter: /./, namespace: 'angular' }, () => ({ contents: ANGULAR }));
  },
};

/** A script that loads every build into `window.builds`. */
async function bundleBuilds() {
  const load = (specifier, name) => `builds['${name}'] = await import('${specifier}');`;
  const lines = [
    'const builds = {};',
    ...ENTRIES.map((entry) => load(entry, entry)),
    ...Object.keys(CDN).map((file) =>
      file.includes('.iife.') ? `builds['${file}'] = window.Sash;` : load(FOLDER + file, file),
    ),
    'window.builds = builds;',
  ];
  return bundle(lines.join('\n'), {
    minifyWhitespace: true,
    external: [`${FOLDER}*`],
    plugins: [withoutAngular],
  });
}

function codeOfCdn(file) {
  const files = file.startsWith('autoload/')
    ? readdirSync('dist/cdn', { recursive: true }).filter((name) => /^autoload.+\.js$/.test(name))
    : [file];
  return files.map((name) => readFileSync(`dist/cdn/${name}`, 'utf8')).join('\n');
}

/** Runs in the page: the members that a class of this build, or a new instance of it, lacks. */
function absentMembers(build, classes) {
  const module = window.builds[build];
  const makers = {
    DialogRef() {
      const dialog = new module.DialogService().open(document.createElement('p'));
      dialog.abort();
      return dialog;
    },
    Router: (Router) => new Router({ routes: [] }),
    SashValueAccessor: (Class) => new Class({ nativeElement: document.createElement('input') }),
  };
  function make(Base) {
    class Class extends Base {}
    if (Base.prototype instanceof HTMLElement)
      customElements.define(`test-${crypto.randomUUID()}`, Class);
    return new Class();
  }
  return classes.flatMap(({ name: owner, members }) => {
    const Class = module[owner];
    if (!Class) throw new Error(`${build} does not export ${owner}`);
    const instance = (makers[owner] ?? make)(Class);
    return members
      .filter(({ name, isStatic }) => !(name in (isStatic ? Class : instance)))
      .map((member) => ({ ...member, owner }));
  });
}

const script = await bundleBuilds();
const BUILDS = [
  ...ENTRIES.map((entry) => ({ name: entry, entry, code: script })),
  ...Object.entries(CDN).map(([name, entry]) => ({ name, entry, code: codeOfCdn(name) })),
];

for (const engine of availableEngines()) {
  describe(`the members of the typings in ${engine.name}`, () => {
    let site, page;
    before(async () => {
      [site, page] = await Promise.all([startCdnSite(), openPage(engine)]);
      site.reset(
        `<script src="${FOLDER}sash.iife.js"></script><script type="module" src="/app.js"></script>`,
        script,
      );
      await page.goto(`${site.origin}/deep/page`);
      await eventually(page, () => [!!window.builds, window.problems], [true, []]);
    });
    after(async () => {
      site?.close();
      await page?.close();
    });

    for (const { name: build, entry, code } of BUILDS) {
      it(`are all in ${build}`, async () => {
        const classes = CLASSES.filter((each) => each.entry === entry);
        ok(classes.some(({ members }) => members.length));
        const absent = await page.evaluate(absentMembers, build, classes);
        // What is abstract, optional or still undefined is there only once someone supplies it.
        // The build must then read or write a property of that name.
        const isAwaited = ({ name, mayBeAbsent }) =>
          mayBeAbsent && new RegExp(`[^.]\\.${name}\\b`).test(code);
        const missing = absent.filter((member) => !isAwaited(member));
        deepStrictEqual(
          missing.map(({ owner, name }) => `${owner}.${name}`),
          [],
        );
      });
    }
  });
}
