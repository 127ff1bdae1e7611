/**
 * Compares a type of the snapshot with its successor. It takes the package's own types apart, and
 * leaves the rest to the compiler. Asked about a whole type, the compiler would refuse two copies
 * of a class with protected members, and accept a narrower method or a lost option.
 */
import ts from 'typescript';
import { compareMembers } from './compare-members.js';
import { compareSignatures } from './compare-signatures.js';
import { IN, NAMED, OUT, bestOf, broken, orient, partsOf, within } from './flow.js';

const { ObjectFlags, SymbolFlags, TypeFlags } = ts;

const isClass = (type) => !!(type.symbol?.flags & SymbolFlags.Class);
const isObject = (type) => !!(type.flags & TypeFlags.Object) || type.isIntersection();
const isVariable = (type) => !!(type.flags & TypeFlags.Instantiable);

/** Type parameters correspond by their place, so that they can be renamed. */
function placeOf({ symbol }) {
  const [node] = symbol.declarations;
  return `${ts.isFunctionLike(node.parent)} ${node.parent.typeParameters?.indexOf(node)}`;
}

/** A declaration's text with its type references left out, and those references. */
function outline(node, references = []) {
  if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node)) references.push(node);
  else if (ts.isTypeParameterDeclaration(node.parent) && node === node.parent.name) return [''];
  else {
    const children = node.getChildren().map((child) => outline(child, references)[0]);
    return [children.length ? children.join(' ') : node.getText(), references];
  }
  return ['…', references];
}

/** A pair that is being compared counts as passing, which ends recursion. */
const PENDING = [];

export class TypeComparison {
  /** The breaks of each pair so far. */
  #results = new Map();
  /** The pairs under way that have met themselves again. */
  #assumed = new Set();
  #isOwn;

  /** `successors` maps each class that the snapshot exports to the one that the build does. */
  constructor(checker, isOwn, successors) {
    this.checker = checker;
    this.#isOwn = isOwn;
    this.successors = successors;
  }

  /** Whether the package declares `symbol`, rather than Lit or the DOM. */
  isOwn(symbol) {
    return !!symbol?.declarations?.some(this.#isOwn);
  }

  /** The breaks that a program meets where it has `now` in place of `was`. */
  compare(was, now, flow) {
    if (was === now) return [];
    const key = `${was.id} ${now.id} ${flow}`;
    if (this.#results.get(key) === PENDING) this.#assumed.add(key);
    if (this.#results.has(key)) return this.#results.get(key);

    const earlier = this.#results.size;
    this.#results.set(key, PENDING);
    const breaks = this.#compare(was, now, flow);
    if (this.#assumed.delete(key) && breaks.length) {
      // What has passed meanwhile may have relied on this pair to pass.
      for (const [each, found] of [...this.#results].slice(earlier)) {
        if (!found.length) this.#results.delete(each);
      }
    }
    this.#results.set(key, [...breaks]);
    return breaks;
  }

  /** Compares the members and signatures of two object types. */
  compareShapes(was, now, flow) {
    return [...compareMembers(this, was, now, flow), ...compareSignatures(this, was, now, flow)];
  }

  #compare(was, now, flow) {
    const [source, target] = orient(was, now, flow);
    if (target.flags & (TypeFlags.Any | TypeFlags.Unknown)) return [];
    if (source.flags & TypeFlags.Never) return [];
    if (source.flags & TypeFlags.Any) return this.#misfit(was, now);
    // What has become generic is, to an older program, its default.
    if (now.isTypeParameter() && !partsOf(was).some(isVariable)) {
      const given = now.getDefault() ?? now.getConstraint() ?? this.checker.getUnknownType();
      return this.compare(was, given, flow);
    }
    if (was.isUnion() || now.isUnion()) return this.#compareUnions(was, now, flow);
    if (this.#isComputed(was) || this.#isComputed(now))
      return this.#compareComputed(was, now, flow);
    if (was.flags & now.flags & TypeFlags.UniqueESSymbol && was.symbol.name === now.symbol.name)
      return [];
    if (isObject(was) && isObject(now)) return this.#compareObjects(was, now, flow);
    return this.#askCompiler(was, now, flow);
  }

  #compareUnions(was, now, flow) {
    const [source, target] = orient(was, now, flow);
    return partsOf(source).flatMap((part) => {
      const fit = (candidate) => this.compare(...orient(part, candidate, flow), flow);
      const candidates = partsOf(target);
      if (candidates.includes(part) || candidates.some((each) => !fit(each).length)) return [];
      // A break inside an object says more than that the object no longer fits.
      const nearest = isObject(part) && bestOf(candidates.filter(isObject), fit);
      if (nearest && nearest.every(({ path }) => path)) return nearest;
      const verb = { [IN]: 'no longer takes', [OUT]: 'may now be', [NAMED]: 'has lost' }[flow];
      return broken(`${verb} ${this.checker.typeToString(part)}`);
    });
  }

  #compareObjects(was, now, flow) {
    const { checker } = this;
    if (isClass(was) && this.isOwn(was.symbol)) return this.#compareClasses(was, now, flow);
    if (was.isIntersection() && was.types.length === now.types?.length) {
      // A class or a type parameter is a part that cannot be merged with the others.
      if (was.types.some((part) => isClass(part) || !isObject(part)))
        return this.#compareLists(was.types, now.types, flow);
    }
    if (checker.isArrayType(was) && checker.isArrayType(now)) {
      const [source, target] = orient(was, now, flow).map(({ symbol }) => symbol.name);
      if (source === 'ReadonlyArray' && target === 'Array') return this.#misfit(was, now);
      return within('[]', this.#compareArguments(was, now, flow));
    }
    // What can be called, as a React component can, takes its type arguments in.
    if (!this.#isBorrowed(was) || !this.#isBorrowed(now) || was.getCallSignatures().length)
      return this.compareShapes(was, now, flow);
    if (was.target && was.target === now.target) return this.#compareArguments(was, now, flow);
    return this.#askCompiler(was, now, flow);
  }

  /** An exported class is compared once, as an export. Anywhere else it stands for its successor. */
  #compareClasses(was, now, flow) {
    const successor = this.successors.get(was.symbol);
    // A program cannot make an instance of what is not exported, only get one.
    if (!successor) return this.compareShapes(was, now, OUT);
    const isInstance = was.objectFlags & ObjectFlags.Reference;
    if (successor === now.symbol) return isInstance ? this.#compareArguments(was, now, flow) : [];
    const { getDeclaredTypeOfSymbol, getTypeOfSymbol } = this.checker;
    return this.#askCompiler(
      (isInstance ? getDeclaredTypeOfSymbol : getTypeOfSymbol)(successor),
      now,
      flow,
    );
  }

  /** What depends on a type parameter has no shape yet, so it has to be written as it was. */
  #compareComputed(was, now, flow) {
    const { checker } = this;
    const both = (flag) => was.flags & now.flags & flag;
    if (was.flags & TypeFlags.Substitution) return this.compare(was.baseType, now, flow);
    if (now.flags & TypeFlags.Substitution) return this.compare(was, now.baseType, flow);
    if (both(TypeFlags.TypeParameter) && placeOf(was) === placeOf(now)) return [];
    if (both(TypeFlags.Index)) return this.compare(was.type, now.type, NAMED);
    if (both(TypeFlags.IndexedAccess)) {
      const operands = ({ objectType, indexType }) => [objectType, indexType];
      return this.#compareLists(operands(was), operands(now), flow);
    }

    const nodes = [was, now].map((type) => type.root?.node ?? type.declaration);
    if (!nodes.every(Boolean)) return this.#askCompiler(was, now, flow);
    const [before, after] = nodes.map((node) => outline(node));
    if (before[0] !== after[0]) return broken('is computed in another way');
    const operands = (type, [, references]) => [
      ...references.map(checker.getTypeFromTypeNode),
      ...(type.aliasTypeArguments ?? []),
    ];
    return this.#compareLists(operands(was, before), operands(now, after), flow);
  }

  #compareArguments(was, now, flow) {
    const argumentsOf = (type) =>
      this.checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
    return this.#compareLists(argumentsOf(was), argumentsOf(now), flow);
  }

  #compareLists(was, now, flow) {
    return was.slice(0, now.length).flatMap((type, index) => this.compare(type, now[index], flow));
  }

  #askCompiler(was, now, flow) {
    const fits = (source, target) => this.checker.isTypeAssignableTo(source, target);
    if (fits(...orient(was, now, flow))) return [];
    return flow === NAMED && isObject(was) && fits(now, was) ? [] : this.#misfit(was, now);
  }

  #misfit(was, now) {
    const [before, after] = [was, now].map((type) => this.checker.typeToString(type));
    return broken(`was ${before}, and is now ${after}`);
  }

  /** Whether it is a class or interface of the DOM or a library, or a tuple. */
  #isBorrowed(type) {
    const isNamed = type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference);
    return !!isNamed && !this.isOwn(type.symbol);
  }

  #isComputed(type) {
    if (!(type.objectFlags & ObjectFlags.Mapped)) return isVariable(type);
    const { checker } = this;
    return !checker.getPropertiesOfType(type).length && !checker.getIndexInfosOfType(type).length;
  }
}
