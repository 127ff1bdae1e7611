/** Finds what importing an entry adds to the interfaces of others, such as the map of tags. */
import ts from 'typescript';

/** In the snapshot, an entry's interface of this name holds them. */
export const AUGMENTS = '$augments';

function filesLoadedBy(entry, { checker, isOwn }) {
  const files = new Set([entry]);
  for (const file of files) {
    for (const { moduleSpecifier } of file.statements) {
      const imported = moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier);
      if (imported && isOwn(imported.valueDeclaration)) files.add(imported.valueDeclaration);
    }
  }
  return files;
}

function interfacesIn(node, path) {
  const target = [...path, node.name?.text];
  if (ts.isInterfaceDeclaration(node)) return [[target.join('.'), node]];
  if (ts.isModuleDeclaration(node)) {
    return (node.body.statements ?? [node.body]).flatMap((each) => interfacesIn(each, target));
  }
  throw new Error(`Only interfaces can be guarded in ${path.join('.')}, not: ${node.getText()}`);
}

const isAugmentation = (node) =>
  ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === 'global');

/** Pairs of a target, such as `global.HTMLElementTagNameMap`, and the declarations that add to it. */
export function augmentationsOf(entry, typings) {
  const found = [...filesLoadedBy(entry, typings)]
    .flatMap((file) => file.statements.filter(isAugmentation))
    .flatMap((node) => interfacesIn(node, []));
  return [...new Set(found.map(([target]) => target))]
    .sort()
    .map((target) => [target, found.filter(([each]) => each === target).map(([, node]) => node)]);
}
