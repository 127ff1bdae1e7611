/** Reads which modules a source file names, and follows them from file to file. */
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  const isDynamic =
    ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic ? node.arguments[0] : undefined;
}

/** Whether the compiler leaves nothing of it. `import { type A }` still loads its module. */
const isErased = (node) =>
  ts.isImportTypeNode(node) || !!(node.isTypeOnly ?? node.importClause?.isTypeOnly);

/**
 * Each import in `text`: static or dynamic, of values or of types, and each re-export. `target` is
 * the path of the source file that it names, and is missing for a package. `start` is its offset.
 */
export function importsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  const visit = (node) => {
    const literal = specifierOf(node);
    if (literal && ts.isStringLiteralLike(literal)) {
      const specifier = literal.text;
      const target = specifier.startsWith('.')
        ? resolve(dirname(file), specifier.replace(/\.js$/, '.ts'))
        : undefined;
      imports.push({ specifier, target, isType: isErased(node), start: literal.getStart(source) });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return imports;
}

const cache = new Map();

/** An editor keeps the linter running, so a file is read again once it has changed. */
function importsOnDisk(file) {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (cache.get(file)?.changed !== changed) {
    cache.set(file, { changed, imports: importsIn(file, readFileSync(file, 'utf8')) });
  }
  return cache.get(file).imports;
}

/**
 * The shortest chain of imports that begins with `first` and ends with one that `isGoal` accepts.
 * With `skipTypes`, it has only imports that are left after compiling.
 */
export function findChain(first, isGoal, { skipTypes = false } = {}) {
  const chains = [[first]];
  const seen = new Set();
  for (const chain of chains) {
    const last = chain.at(-1);
    if (skipTypes && last.isType) continue;
    if (isGoal(last)) return chain;
    if (!last.target || seen.has(last.target)) continue;
    seen.add(last.target);
    for (const next of importsOnDisk(last.target)) chains.push([...chain, next]);
  }
  return undefined;
}
