/** Lists the exported classes of the typings, for the tests that hold the build against them. */
import ts from 'typescript';
import { partsOf } from './flow.js';
import { exportsOf } from './program.js';

const { ModifierFlags, SymbolFlags, TypeFlags } = ts;

const has = (symbol, modifier) =>
  !!(ts.getCombinedModifierFlags(symbol.valueDeclaration) & modifier);

/** The members that the package declares, on the class or on an ancestor. */
function membersOf({ checker, isOwn }, type) {
  const mayBeUndefined = (member) =>
    !(member.flags & SymbolFlags.Accessor) &&
    partsOf(checker.getTypeOfSymbol(member)).some(({ flags }) => flags & TypeFlags.Undefined);
  return checker
    .getPropertiesOfType(type)
    .filter(({ valueDeclaration: node }) => node && isOwn(node))
    .filter(({ valueDeclaration: { name } }) => ts.isIdentifier(name) || ts.isStringLiteral(name))
    .filter((member) => !has(member, ModifierFlags.Private))
    .map((member) => ({
      name: member.name,
      isStatic: has(member, ModifierFlags.Static),
      isProtected: has(member, ModifierFlags.Protected),
      mayBeAbsent: has(member, ModifierFlags.Abstract) || mayBeUndefined(member),
    }));
}

/** `{ entry, name, isAbstract, members }` for each class of each entry. */
export function listClasses(typings) {
  const { checker, entries } = typings;
  return [...entries].flatMap(([entry, file]) =>
    exportsOf(checker, checker.getSymbolAtLocation(file))
      .filter(({ symbol, isValue }) => isValue && symbol.flags & SymbolFlags.Class)
      .map(({ name, symbol }) => ({
        entry,
        name,
        isAbstract: has(symbol, ModifierFlags.Abstract),
        members: [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)].flatMap(
          (type) => membersOf(typings, type),
        ),
      })),
  );
}
