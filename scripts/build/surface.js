/** Lists all that a program can rely on, one name to a line. */
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ts } from '@custom-elements-manifest/analyzer';

const ENTRIES = {
  'sash-ui': 'src/index.ts',
  ...Object.fromEntries(
    ['di', 'dialogs', 'router', 'store', 'testing'].map((name) => [
      `sash-ui/${name}.js`,
      `src/${name}/index.ts`,
    ]),
  ),
  'sash-ui/angular.js': 'src/integrations/angular/accessor.ts',
};

/** The names that a source file exports. */
export function exportsOf(file) {
  const { statements } = ts.createSourceFile(
    file,
    readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return statements.flatMap((node) => {
    if (!ts.isExportDeclaration(node)) {
      const isExported = node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
      return isExported
        ? (node.declarationList?.declarations ?? [node]).map(({ name }) => name.text)
        : [];
    }
    const { exportClause: clause, moduleSpecifier: from } = node;
    if (clause) return (clause.elements ?? [clause]).map(({ name }) => name.text);
    return exportsOf(join(dirname(file), from.text.replace(/js$/, 'ts')));
  });
}

const KINDS = {
  attributes: 'attribute',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssStates: 'state',
  cssProperties: 'token',
};

function namesOf(element) {
  const members = (element.members ?? []).map(
    ({ kind, name }) => `${kind === 'method' ? 'method' : 'property'} ${name}`,
  );
  const others = Object.entries(KINDS).flatMap(([key, kind]) =>
    (element[key] ?? []).map(({ name }) => `${kind} ${name || '(default)'}`),
  );
  return ['tag', ...members, ...others].map((line) => `<${element.tagName}> ${line}`);
}

export function listSurface(manifest, tokens) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const filesIn = (folder) =>
    readdirSync(`src/${folder}`).map((file) => `./${folder}/${file.replace(/ts$/, 'js')}`);
  const lines = [
    ...[...Object.keys(exports), ...filesIn('define'), ...filesIn('locales')].map(
      (path) => `entry ${path}`,
    ),
    ...Object.entries(ENTRIES).flatMap(([entry, file]) =>
      exportsOf(file).map((name) => `${entry} export ${name}`),
    ),
    ...manifest.modules
      .flatMap(({ declarations }) => declarations.filter(({ tagName }) => tagName))
      .flatMap(namesOf),
    ...tokens.map(({ name }) => `token ${name}`),
  ];
  return [...new Set(lines)].sort();
}
