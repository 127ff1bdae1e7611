/** Compares the ways in which two types can be called or constructed. */
import ts from 'typescript';
import { IN, OUT, bestOf, broken, orient, reverse, within } from './flow.js';

const { ElementFlags, ModifierFlags, SignatureKind, TypeFlags } = ts;

/** `{ name, type, isOptional, isRest }` for each, with a rest of a tuple type spread out. */
function parametersOf(checker, signature) {
  return signature.parameters.flatMap((symbol) => {
    const { name, valueDeclaration: node } = symbol;
    const type = checker.getTypeOfSymbol(symbol);
    if (!node.dotDotDotToken) return { name, type, isOptional: checker.isOptionalParameter(node) };
    if (!checker.isTupleType(type)) {
      const [item = type] = checker.isArrayType(type) ? checker.getTypeArguments(type) : [];
      return { name, type: item, isOptional: true, isRest: true };
    }
    return type.target.elementFlags.map((flags, index) => ({
      name: `${name}[${index}]`,
      type: checker.getTypeArguments(type)[index],
      isOptional: !(flags & ElementFlags.Required),
      isRest: !!(flags & ElementFlags.Rest),
    }));
  });
}

function compareParameter(types, was, now, flow) {
  if (!now) return broken('is gone');
  if (was?.isRest && !now.isRest) return broken('is no longer a rest parameter');
  if (flow === IN && !now.isOptional && (!was || was.isOptional)) return broken('is now required');
  return was ? types.compare(was.type, now.type, flow) : [];
}

function compareParameters(types, was, now, flow) {
  const [before, after] = [was, now].map((signature) => parametersOf(types.checker, signature));
  const at = (list, index) => list[index] ?? list.find(({ isRest }) => isRest);
  const breaks = (before.length > after.length ? before : after).flatMap((_, index) => {
    const pair = [at(before, index), at(after, index)];
    return within(`(${(pair[0] ?? pair[1]).name})`, compareParameter(types, ...pair, flow));
  });
  const receivers = [was.thisParameter, now.thisParameter];
  if (!receivers.every(Boolean)) return breaks;
  const [wasThis, nowThis] = receivers.map(types.checker.getTypeOfSymbol);
  return [...breaks, ...within('(this)', types.compare(wasThis, nowThis, flow))];
}

/** A program may give type arguments, or leave out those that have a default. */
export function compareTypeParameters(types, was = [], now = []) {
  const boundOf = (type) => type.getConstraint() ?? types.checker.getUnknownType();
  return (was.length > now.length ? was : now).flatMap(({ symbol }, index) => {
    const [before, after] = [was[index], now[index]];
    const step = `<${symbol.name}>`;
    if (!after) return within(step, broken('is gone'));
    if (!after.getDefault() && (!before || before.getDefault()))
      return within(step, broken('is now required'));
    return before ? within(step, types.compare(boundOf(before), boundOf(after), IN)) : [];
  });
}

function compareResults(types, was, now, flow) {
  const [before, after] = [was, now].map(types.checker.getTypePredicateOfSignature);
  if (before?.type && flow === OUT) {
    return after?.type ? types.compare(before.type, after.type, flow) : broken('no longer narrows');
  }
  const results = [was.getReturnType(), now.getReturnType()];
  const [, target] = orient(...results, flow);
  return target.flags & TypeFlags.Void ? [] : types.compare(...results, flow);
}

/** 0 for public, and more for less. */
function privacyOf({ declaration }) {
  const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  return flags & ModifierFlags.Private ? 2 : flags & ModifierFlags.Protected ? 1 : 0;
}

function compareSignature(types, was, now, flow) {
  if (privacyOf(was) === 2) return [];
  if (privacyOf(now) > privacyOf(was)) return within('()', broken('is less accessible'));
  return [
    // Where there were none, the compiler infers the new ones.
    ...(was.typeParameters
      ? compareTypeParameters(types, was.typeParameters, now.typeParameters)
      : []),
    ...compareParameters(types, was, now, reverse(flow)),
    ...within('()', compareResults(types, was, now, flow)),
  ];
}

/** Each overload that is needed must be served by one that is on offer. */
export function compareSignatures(types, was, now, flow) {
  return [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) => {
    const [before, after] = [was, now].map((type) => types.checker.getSignaturesOfType(type, kind));
    if (before.length && !after.length) return broken('can no longer be called');
    if (flow === IN) {
      const serve = (needed) => bestOf(before, (each) => compareSignature(types, each, needed, IN));
      return after.flatMap((needed) => serve(needed) ?? broken('must now be a function'));
    }
    return before.flatMap((needed) => {
      const breaks = bestOf(after, (each) => compareSignature(types, needed, each, flow));
      if (!breaks.length || after.length >= before.length) return breaks;
      return broken(`has lost the overload ${types.checker.signatureToString(needed)}`);
    });
  });
}
