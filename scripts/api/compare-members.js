/** Compares the members of two object types, whichever of their ancestors declares them. */
import ts from 'typescript';
import { IN, NAMED, OUT, broken, partsOf, within } from './flow.js';

const { ModifierFlags, SymbolFlags, TypeFlags } = ts;

/** The compiler tells what a setter takes only when it is asked about the key in an assignment. */
const ASSIGNED = ts.createSourceFile('', 'object[0] = value', ts.ScriptTarget.Latest, true)
  .statements[0].expression.left.argumentExpression;

const modifiersOf = ({ valueDeclaration: node }) => (node ? ts.getCombinedModifierFlags(node) : 0);
const isProtected = (member) => !!(modifiersOf(member) & ModifierFlags.Protected);
const isAbstract = (member) => !!(modifiersOf(member) & ModifierFlags.Abstract);
const isOptional = (member) => !!(member.flags & SymbolFlags.Optional);
const isMethod = (member) => !!(member.flags & SymbolFlags.Method);
const isOfClass = ({ valueDeclaration: node }) => !!node && ts.isClassElement(node);

function isWritable(member) {
  if (member.flags & SymbolFlags.Accessor) return !!(member.flags & SymbolFlags.SetAccessor);
  // `Readonly<T>` and its like leave their mark nowhere else.
  const isMappedReadonly = ts.getCheckFlags(member) & ts.CheckFlags.Readonly;
  return !isMethod(member) && !isMappedReadonly && !(modifiersOf(member) & ModifierFlags.Readonly);
}

/** The members by name. One whose key is a symbol goes by that symbol's name. */
function membersOf(checker, type) {
  const nameOf = ({ name }) => name.replace(/^__@(.+)@\d+$/, '[$1]');
  return new Map(checker.getPropertiesOfType(type).map((member) => [nameOf(member), member]));
}

/** Roughly what `typeof` tells of each part of a union. */
function kindsOf(checker, type) {
  return partsOf(type).flatMap((part) => {
    if (part.isTypeParameter() && part.getDefault()) return kindsOf(checker, part.getDefault());
    const pieces = part.isIntersection() ? part.types : [part];
    if (pieces.some((piece) => checker.isArrayType(piece))) return 'an array';
    if (part.getCallSignatures().length) return 'a function';
    if (part.flags & (TypeFlags.StructuredOrInstantiable | TypeFlags.NonPrimitive))
      return 'an object';
    return checker.typeToString(checker.getBaseTypeOfLiteralType(part));
  });
}

/**
 * A program reads from a settable property what has been set. So the property may gain a keyword or
 * a shape, which is a widening, but no other kind of value, such as `null`.
 */
function compareReadBack(types, was, now) {
  const known = kindsOf(types.checker, was);
  const gained = new Set(kindsOf(types.checker, now).filter((kind) => !known.includes(kind)));
  if (gained.size) return [...gained].flatMap((kind) => broken(`may now be ${kind}`));
  return types.compare(was, now, OUT).length ? types.compare(was, now, NAMED) : [];
}

/** A subclass gives all of a member that it implements, and the result of one that it overrides. */
function compareOverride(types, was, now) {
  const read = [was, now].map(types.checker.getTypeOfSymbol);
  const isHook = isMethod(was) && isOptional(was) && isOptional(now);
  if (isAbstract(was) || isHook) return types.compare(...read, IN);
  if (!isProtected(was) || !types.isOwn(was)) return [];

  const results = read.map((type) => type.getCallSignatures()[0]?.getReturnType());
  if (!results.every(Boolean)) return isMethod(was) ? [] : types.compare(...read, IN);
  return results[1].flags & TypeFlags.Void ? [] : within('()', types.compare(...results, IN));
}

function compareMember(types, was, now, flow) {
  const { checker } = types;
  if (!now) return broken('is gone');
  if (isProtected(now) && !isProtected(was)) return broken('is now protected');
  if (isAbstract(now) && !isAbstract(was)) return broken('is now abstract');
  if (flow === IN && isOptional(was) && !isOptional(now)) return broken('is now required');
  if (flow !== IN && isWritable(was) && !isWritable(now)) return broken('is now read-only');

  const read = [was, now].map(checker.getTypeOfSymbol);
  if (flow !== OUT) return types.compare(...read, flow);
  if (!isWritable(was)) {
    return [
      ...types.compare(...read, OUT),
      ...(isOfClass(was) ? compareOverride(types, was, now) : []),
    ];
  }
  const write = [was, now].map((member) => checker.getTypeOfSymbolAtLocation(member, ASSIGNED));
  return isOfClass(was)
    ? [...types.compare(...write, IN), ...compareReadBack(types, ...read)]
    : [...types.compare(...read, OUT), ...types.compare(...write, NAMED)];
}

function compareAddition(member, flow) {
  if (isAbstract(member)) return broken('is new and abstract');
  const mustBeGiven = flow === IN && !isOptional(member) && !isOfClass(member);
  return mustBeGiven ? broken('is new and required') : [];
}

function compareIndexes(types, was, now, flow) {
  const { checker } = types;
  return checker.getIndexInfosOfType(was).flatMap(({ keyType, type }) => {
    const next = checker
      .getIndexInfosOfType(now)
      .find((each) => checker.isTypeAssignableTo(keyType, each.keyType));
    const breaks = next ? types.compare(type, next.type, flow) : broken('is gone');
    return within(`[${checker.typeToString(keyType)}]`, breaks);
  });
}

export function compareMembers(types, was, now, flow) {
  const [before, after] = [was, now].map((type) => membersOf(types.checker, type));
  const breaksOf = (name) =>
    before.has(name)
      ? compareMember(types, before.get(name), after.get(name), flow)
      : compareAddition(after.get(name), flow);
  return [
    ...[...new Set([...before.keys(), ...after.keys()])].flatMap((name) =>
      within(`.${name}`, breaksOf(name)),
    ),
    ...compareIndexes(types, was, now, flow),
  ];
}
