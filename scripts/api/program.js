/** Compiles declaration files as a strict program that uses them would. */
import ts from 'typescript';

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2024.d.ts', 'lib.dom.d.ts'],
  types: [],
  strict: true,
};

/** The libraries are the same in each program, and parsing them is most of its cost. */
const libraries = new Map();

/** `texts` holds, by path, the files that are not on disk. */
export function createProgram(paths, texts = new Map()) {
  const host = ts.createCompilerHost(OPTIONS);
  const read = host.getSourceFile;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.getSourceFile = (name, options) => {
    const text = texts.get(ts.sys.resolvePath(name));
    if (text !== undefined) return ts.createSourceFile(name, text, options);
    if (!name.includes('/node_modules/')) return read(name, options);
    if (!libraries.has(name)) libraries.set(name, read(name, options));
    return libraries.get(name);
  };
  return ts.createProgram(paths, OPTIONS, host);
}

/** What a module or namespace exports. `isValue` is false for a class behind `export type`. */
export function exportsOf(checker, module) {
  const values = checker.getTypeOfSymbol(module);
  return checker
    .getExportsOfModule(module)
    .map((alias) => ({
      name: alias.name,
      alias,
      symbol: alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
      isValue: !!checker.getPropertyOfType(values, alias.name),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
