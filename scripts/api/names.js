/** Gives each declaration of the typings a name that is unique in one file, whatever its path. */
import ts from 'typescript';

export const toIdentifier = (text) => text.replace(/\.js$/, '').match(/\w+/g).join('_');

const isTopLevel = (node) =>
  ts.isSourceFile(node) ||
  ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent);

/** The package that an import or re-export names, or nothing if it names a file. */
function packageOf(node) {
  const specifier = ts.findAncestor(node, (each) => each.moduleSpecifier)?.moduleSpecifier.text;
  return specifier?.startsWith('.') ? undefined : specifier;
}

export class Names {
  /** The name of each of the package's symbols that has been asked for. */
  declared = new Map();
  /** The namespace that each other package is imported as. */
  imported = new Map();

  #typings;
  #taken = new Set();

  constructor(typings) {
    this.#typings = typings;
  }

  /**
   * How the snapshot refers to `symbol`, or nothing if the text can stay, as for a global. A name
   * that is taken is prefixed with that of its `user`. A module has none, and goes by its `alias`.
   */
  of(symbol, user, alias = user) {
    const { checker, isOwn } = this.#typings;
    const [node] = symbol?.declarations ?? [];
    if (!node || !isOwn(node)) return undefined;
    if (symbol.flags & ts.SymbolFlags.Alias) {
      const from = packageOf(node);
      return from
        ? this.#import(from, node)
        : this.of(checker.getImmediateAliasedSymbol(symbol), user, symbol.name);
    }
    if (!isTopLevel(node)) return undefined;
    if (!this.declared.has(symbol)) {
      this.declared.set(symbol, this.claim(node.name?.text ?? alias, user));
    }
    return this.declared.get(symbol);
  }

  claim(name, user) {
    const global = this.#typings.checker.resolveName(name, undefined, ts.SymbolFlags.All, false);
    if (global || this.#taken.has(name)) return this.claim(`${user}_${name}`, user);
    this.#taken.add(name);
    return name;
  }

  #import(from, node) {
    if (!this.imported.has(from)) this.imported.set(from, this.claim(toIdentifier(from), 'npm'));
    const namespace = this.imported.get(from);
    if (ts.isNamespaceImport(node)) return namespace;
    const name = ts.isImportClause(node) ? 'default' : (node.propertyName ?? node.name).text;
    return `${namespace}.${name}`;
  }
}
