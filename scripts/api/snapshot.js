/**
 * Writes the typings as one declaration file: a namespace for each entry, and then all that the
 * entries refer to, by name. It has no paths, comments or private members.
 */
import ts from 'typescript';
import { AUGMENTS, augmentationsOf } from './augmentations.js';
import { Names, toIdentifier } from './names.js';
import { exportsOf } from './program.js';

const HEAD = '// What programs can rely on. `npm run api` writes it: see docs/api-promise.md.';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const block = (lines) => ['{', ...lines.map((line) => line.replace(/^/gm, '    ')), '}'].join('\n');

/** A private constructor stays, since without it the class would have a public one. */
const isPrivateMember = (node) =>
  ts.isClassElement(node) &&
  node.name &&
  (ts.isPrivateIdentifier(node.name) ||
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);

export function takeSnapshot(typings) {
  const { checker } = typings;
  const names = new Names(typings);

  /** The text of `root`, with the snapshot's names. `user` is the declaration that it is part of. */
  function print(root, user) {
    const nameAt = (node) => names.of(checker.getSymbolAtLocation(node), user);
    const visit = (node) => {
      if (isPrivateMember(node)) return undefined;
      if (ts.isImportTypeNode(node) && node.argument.literal.text.startsWith('.')) {
        const name = nameAt(node.qualifier ?? node.argument.literal);
        const { createTypeQueryNode, createTypeReferenceNode } = ts.factory;
        const create = node.isTypeOf ? createTypeQueryNode : createTypeReferenceNode;
        return create(ts.factory.createIdentifier(name), node.typeArguments?.map(visit));
      }
      const name = (ts.isEntityName(node) || ts.isPropertyAccessExpression(node)) && nameAt(node);
      return name ? ts.factory.createIdentifier(name) : ts.visitEachChild(node, visit, undefined);
    };
    return printer.printNode(ts.EmitHint.Unspecified, visit(root), root.getSourceFile());
  }

  function exportLines(file, user) {
    const module = checker.getSymbolAtLocation(file);
    return (module ? exportsOf(checker, module) : []).map(({ name, alias, isValue }) => {
      const local = names.of(alias, user);
      if (local.includes('.')) return `export import ${name} = ${local};`;
      return `export ${isValue ? '' : 'type '}{ ${local === name ? name : `${local} as ${name}`} };`;
    });
  }

  function augmentLines(file, user) {
    const targets = augmentationsOf(file, typings).map(([target, nodes]) => {
      const printAll = (list) => list.map((node) => print(node, user)).sort();
      const bases = printAll(nodes.flatMap((node) => node.heritageClauses?.[0].types ?? []));
      const members = printAll(nodes.flatMap((node) => node.members));
      return `'${target}': ${[...bases, block(members)].join(' & ')};`;
    });
    return targets.length ? [`export interface ${AUGMENTS} ${block(targets)}`] : [];
  }

  function declare(node, name) {
    if (ts.isSourceFile(node)) return `declare namespace ${name} ${block(exportLines(node, name))}`;
    if (ts.isVariableDeclaration(node)) return `declare const ${print(node, name)};`;
    const text = print(node, name).replace(/^(export )?(default )?(declare )?/, '');
    return /^(interface|type) /.test(text) ? text : `declare ${text}`;
  }

  const entries = [...typings.entries]
    .map(([entry, file]) => {
      const name = names.claim(toIdentifier(entry), 'entry');
      return { entry, file, name, exports: exportLines(file, name) };
    })
    // Only now, so that a name goes to an export before it goes to what is not exported.
    .map(({ entry, file, name, exports }) => {
      const body = block([...exports, ...augmentLines(file, name)]);
      return `export { ${name} as '${entry}' };\ndeclare namespace ${name} ${body}`;
    });

  // Printing a declaration names those that it refers to, and the loop comes to them in turn.
  const declarations = new Map();
  for (const [symbol, name] of names.declared) {
    declarations.set(name, symbol.declarations.map((node) => declare(node, name)).join('\n'));
  }

  const imports = [...names.imported].map(([from, name]) => `import * as ${name} from '${from}';`);
  const sorted = [...declarations.keys()].sort().map((name) => declarations.get(name));
  return `${[[HEAD, ...imports.sort()].join('\n'), ...entries, ...sorted].join('\n\n')}\n`;
}
