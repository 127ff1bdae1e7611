/** Checks `fields`, and turns it into the tree that the form works from. */
import { isObject, textOf } from './data.js';
import { ErrorBoundary, fieldError, reasonOf } from './errors.js';
import type { Field, FormValues } from './field.js';
import { outerNames } from './paths.js';
import { MAX_DEPTH, optionsOf, testOf, type OptionsOf, type Test } from './rules.js';

const RULE_KEYS = ['visible', 'disabled', 'required', 'options'] as const;
export type RuleKey = (typeof RULE_KEYS)[number];

interface Planned {
  readonly label: string;
  readonly hint: string;
  /** `Infinity` for a whole row. */
  readonly span: number;
}

export interface PlannedField extends Planned {
  readonly kind: 'field';
  /** With the names of its groups before it. */
  readonly name: string;
  readonly type: string;
  /** The label of the nearest group that has one. */
  readonly groupLabel: string;
  readonly config: Field;
  /** These two take in the rules of its groups. */
  readonly visible: Test;
  readonly disabled: Test;
  readonly required: Test;
  readonly options: OptionsOf;
  /** Those of the four that call a function of the app's. */
  readonly functions: readonly RuleKey[];
}

export interface PlannedGroup extends Planned {
  readonly kind: 'group';
  readonly columns: number | undefined;
  readonly items: readonly PlannedItem[];
}

export type PlannedItem = PlannedField | PlannedGroup;

export interface Plan {
  readonly items: readonly PlannedItem[];
  /** Those of all groups, in order. */
  readonly fields: readonly PlannedField[];
  readonly byName: ReadonlyMap<string, PlannedField>;
  /** The names of the objects that have fields inside them. */
  readonly branches: ReadonlySet<string>;
}

export const NO_FIELDS: Plan = { items: [], fields: [], byName: new Map(), branches: new Set() };

interface Scope {
  prefix: string;
  groupLabel: string;
  /** Such as `fields[2].fields`, for what has no name. */
  place: string;
  depth: number;
  visible: Test;
  disabled: Test;
  functions: readonly RuleKey[];
}

export const countOf = (count: unknown): number | undefined =>
  Number(count) >= 1 ? Math.floor(Number(count)) : undefined;

export const isName = (name: unknown): name is string =>
  typeof name === 'string' && name.split('.').every((segment) => segment.trim());

/** Reads the keys that depend on the values. A function that throws gives the key's default. */
function rulesOf(config: FormValues, name: string, scope: Scope) {
  const boundary = new ErrorBoundary(name);
  const read = <T>(key: string, make: (given: unknown) => (values: FormValues) => T) => {
    try {
      const [answer, fallback] = [make(config[key]), make(undefined)];
      return (values: FormValues): T =>
        boundary.attempt(key, () => answer(values)) ?? fallback(values);
    } catch (error) {
      throw fieldError(name, `has wrong "${key}": ${reasonOf(error)}`);
    }
  };
  const visible = read('visible', (rule) => testOf(rule, true));
  const disabled = read('disabled', (rule) => testOf(rule, false));
  return {
    visible: (values: FormValues) => scope.visible(values) && visible(values),
    disabled: (values: FormValues) => scope.disabled(values) || disabled(values),
    required: read('required', (rule) => testOf(rule, false)),
    options: read('options', optionsOf),
    functions: RULE_KEYS.filter(
      (key) => typeof config[key] === 'function' || scope.functions.includes(key),
    ),
  };
}

/** Throws for two fields that would hold the same value. */
function indexOf(fields: readonly PlannedField[]): Pick<Plan, 'byName' | 'branches'> {
  const byName = new Map<string, PlannedField>();
  const branches = new Set<string>();
  for (const field of fields) {
    const { name } = field;
    if (byName.has(name)) throw fieldError(name, 'is there twice. Give each a name of its own');
    byName.set(name, field);
  }
  for (const { name } of fields) {
    for (const outer of outerNames(name)) {
      if (byName.has(outer)) throw fieldError(name, `is inside the value of field "${outer}"`);
      branches.add(outer);
    }
  }
  return { byName, branches };
}

export function planOf(configs: unknown): Plan {
  if (!Array.isArray(configs)) throw new TypeError('<sash-form>: fields must be an array');
  const fields: PlannedField[] = [];

  const planItem = (given: unknown, index: number, scope: Scope): PlannedItem => {
    const place = `${scope.place}[${index}]`;
    if (!isObject(given)) throw fieldError(place, 'must be an object');
    const config = { ...given };
    const isGroup = config.type === 'group' || (config.type == null && config.fields != null);
    const [label, hint] = [textOf(config.label), textOf(config.hint)];
    const ownName = textOf(config.name);
    const name = ownName ? scope.prefix + ownName : label || place;
    if (!ownName && !isGroup) throw fieldError(name, `has no name${label && ` (${place})`}`);
    if (ownName && !isName(config.name)) {
      throw fieldError(name, 'needs a name that is text, with no empty part between its dots');
    }
    const span = config.span === 'full' ? Infinity : countOf(config.span);
    const rules = rulesOf(config, name, scope);

    if (isGroup) {
      if (!Array.isArray(config.fields)) throw fieldError(name, 'is a group, and needs fields');
      const depth = scope.depth + 1;
      if (depth > MAX_DEPTH)
        throw fieldError(name, `is too deep: groups nest ${MAX_DEPTH} at most`);
      const prefix = ownName ? `${name}.` : scope.prefix;
      const groupLabel = label || scope.groupLabel;
      const inner = { ...rules, prefix, groupLabel, depth, place: `${place}.fields` };
      const items = config.fields.map((each, at) => planItem(each, at, inner));
      const columns = countOf(config.columns);
      return { kind: 'group', label, hint, span: span ?? Infinity, columns, items };
    }
    const checkKey = config.validate == null ? 'validator' : 'validate';
    config.validate = config[checkKey];
    if (config.validate != null && typeof config.validate !== 'function') {
      throw fieldError(name, `has a "${checkKey}" that is not a function`);
    }
    const type = textOf(config.type ?? 'text');
    const texts = { label, hint, groupLabel: scope.groupLabel };
    const field: PlannedField = {
      kind: 'field',
      ...rules,
      ...texts,
      name,
      type,
      span: span ?? 1,
      config: config as Field,
    };
    fields.push(field);
    return field;
  };

  const top = {
    prefix: '',
    groupLabel: '',
    place: 'fields',
    depth: 0,
    visible: () => true,
    disabled: () => false,
    functions: [],
  };
  const items = Array.from(configs, (each, index) => planItem(each, index, top));
  return { items, fields, ...indexOf(fields) };
}
