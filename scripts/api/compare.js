/** Lists what a program that was written against one snapshot would miss in another. */
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { AUGMENTS } from './augmentations.js';
import { compareTypeParameters } from './compare-signatures.js';
import { TypeComparison } from './compare-types.js';
import { IN, NAMED, OUT, broken, within } from './flow.js';
import { createProgram, exportsOf } from './program.js';

const { ModifierFlags, SymbolFlags } = ts;

/** The snapshots are compiled as if they were here, from where `lit` and `react` resolve. */
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

function compile(snapshots) {
  const texts = new Map(
    Object.entries(snapshots).map(([name, text]) => [beside(`${name}.d.ts`), text]),
  );
  const program = createProgram([...texts.keys(), beside('uninstalled.d.ts')], texts);
  const files = [...texts.keys()].map((path) => program.getSourceFile(path));
  // A name that does not resolve is `any`, and would hide a break.
  const errors = files.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  if (errors.length) {
    throw new Error(
      `The typings do not compile:\n${ts.formatDiagnostics(errors, ts.createCompilerHost({}))}`,
    );
  }
  return { checker: program.getTypeChecker(), files };
}

/** Each export of the namespace `was`, with the one of its name in `now`, if there is one. */
function pairExports(checker, was, now) {
  const successors = new Map(exportsOf(checker, now).map((each) => [each.name, each]));
  return exportsOf(checker, was).map((each) => [each, successors.get(each.name)]);
}

/** The classes and interfaces that a class extends, nearest first. */
function ancestorsOf(checker, symbol) {
  const [base] = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
  return base?.symbol ? [base.symbol, ...ancestorsOf(checker, base.symbol)] : [];
}

const isAbstract = ({ valueDeclaration }) =>
  !!(ts.getCombinedModifierFlags(valueDeclaration) & ModifierFlags.Abstract);

function compareClass(types, was, now) {
  const { checker } = types;
  if (!(now.flags & SymbolFlags.Class)) return broken('is no longer a class');
  const kept = ancestorsOf(checker, now);
  const lost = ancestorsOf(checker, was)
    .map((base) => (types.isOwn(base) ? types.successors.get(base) : base))
    .filter((base) => base && !kept.includes(base));
  const [before, after] = [was, now].map(checker.getDeclaredTypeOfSymbol);
  return [
    ...lost.flatMap(({ name }) => broken(`no longer extends ${name}`)),
    ...(isAbstract(now) && !isAbstract(was) ? broken('is now abstract') : []),
    ...compareTypeParameters(types, before.typeParameters, after.typeParameters),
    ...types.compareShapes(before, after, OUT),
    ...types.compareShapes(...[was, now].map(checker.getTypeOfSymbol), OUT),
  ];
}

function compareNamedType(types, was, now) {
  const { checker } = types;
  if (!(now.flags & SymbolFlags.Type)) return broken('is no longer a type');
  const parametersOf = ({ declarations }) =>
    declarations
      .find((node) => node.typeParameters && !ts.isFunctionLike(node))
      ?.typeParameters.map(checker.getTypeAtLocation);
  return [
    ...compareTypeParameters(types, parametersOf(was), parametersOf(now)),
    ...types.compare(...[was, now].map(checker.getDeclaredTypeOfSymbol), NAMED),
  ];
}

/** A program reads from the DOM's maps, and gives props to the tags in a framework's. */
function compareAugmentations(types, was, now) {
  const { checker } = types;
  const compareEach = (before, after, compare) =>
    before.getProperties().flatMap((member) => {
      const successor = after?.getProperty(member.name);
      return compare(
        member.name,
        checker.getTypeOfSymbol(member),
        successor && checker.getTypeOfSymbol(successor),
      );
    });
  const maps = [was, now].map((symbol) => symbol && checker.getDeclaredTypeOfSymbol(symbol));
  return compareEach(...maps, (map, before, after) => {
    const flow = map.startsWith('global.') ? OUT : IN;
    return compareEach(before, after, (key, type, successor) =>
      within(
        `${map}['${key}']`,
        successor ? types.compare(type, successor, flow) : broken('is gone'),
      ),
    );
  });
}

function compareExport(types, was, now) {
  if (!now) return broken('is gone');
  if (was.isValue && !now.isValue) return broken('is now only a type');
  const symbols = [was.symbol, now.symbol];
  const { flags } = was.symbol;
  if (flags & SymbolFlags.Class) return compareClass(types, ...symbols);
  return [
    ...(flags & SymbolFlags.Type ? compareNamedType(types, ...symbols) : []),
    ...(was.isValue ? types.compare(...symbols.map(types.checker.getTypeOfSymbol), OUT) : []),
  ];
}

function compareEntry(types, exports) {
  return exports.flatMap(([was, now]) =>
    was.name === AUGMENTS
      ? compareAugmentations(types, was.symbol, now?.symbol)
      : within(was.name, compareExport(types, was, now)),
  );
}

/** One line for each break, such as `sash-ui: SashInput.select is gone`. */
export function findBreaks(promised, built) {
  const { checker, files } = compile({ promised, built });
  const entries = pairExports(checker, ...files.map(checker.getSymbolAtLocation)).map(
    ([was, now]) => [was.name, now && pairExports(checker, was.symbol, now.symbol)],
  );
  const classes = entries
    .flatMap(([, exports]) => exports ?? [])
    .filter(([was, now]) => now && was.symbol.flags & now.symbol.flags & SymbolFlags.Class)
    .map(([was, now]) => [was.symbol, now.symbol]);
  const isOwn = (node) => files.includes(node.getSourceFile());
  const types = new TypeComparison(checker, isOwn, new Map(classes));

  const lines = entries.flatMap(([entry, exports]) =>
    exports
      ? compareEntry(types, exports).map(({ path, problem }) => `${entry}: ${path} ${problem}`)
      : `${entry} is gone`,
  );
  return [...new Set(lines)];
}
