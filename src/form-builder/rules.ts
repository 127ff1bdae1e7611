/** Turns rules and options, in each of their forms, into functions of the values. */
import { MOST_OPTIONS } from '../form/values.js';
import { isBlank, isObject, isSame, listOf, textOf } from './data.js';
import type { FieldOption, FormValues } from './field.js';
import { valueAt } from './paths.js';

export type Test = (values: FormValues) => boolean;
export type OptionsOf = (values: FormValues) => readonly FieldOption[];

/** How deep groups, and conditions, can be nested. It also stops one that holds itself. */
export const MAX_DEPTH = 32;

const equals = (value: unknown, wanted: unknown): boolean =>
  isSame(value, wanted) || ((wanted ?? '') === '' && !listOf(value).length);

const COMPARISONS: Record<string, (value: unknown, operand: never) => boolean> = {
  equals,
  in: (value, list: unknown[]) => list.some((each) => equals(value, each)),
  includes: (value, item) => listOf(value).some((each) => isSame(each, item)),
  min: (value, min) => !isBlank(value) && (value as number) >= min,
  max: (value, max) => !isBlank(value) && (value as number) <= max,
};

function conditionOf(condition: unknown, depth: number): Test {
  if (depth > MAX_DEPTH) throw new TypeError(`conditions nest at most ${MAX_DEPTH} deep`);
  const { field, ...rest } = isObject(condition) ? condition : ({} as FormValues);
  const entries = Object.entries(rest);
  if (typeof field === 'string') {
    const tests = entries.map(([key, operand]) => {
      const compare = Object.hasOwn(COMPARISONS, key) && COMPARISONS[key];
      if (!compare) throw new TypeError(`"${key}" is not ${Object.keys(COMPARISONS).join(', ')}`);
      if (key === 'in' && !Array.isArray(operand)) throw new TypeError('"in" takes an array');
      return (value: unknown) => compare(value, operand as never);
    });
    if (!tests.length) tests.push((value) => !isBlank(value));
    return (values) => tests.every((test) => test(valueAt(values, field)));
  }
  const [key, operand] = (entries.length === 1 && entries[0]) || [];
  if (key === 'not') {
    const test = conditionOf(operand, depth + 1);
    return (values) => !test(values);
  }
  if ((key !== 'all' && key !== 'any') || !Array.isArray(operand)) {
    throw new TypeError('a condition is { field, … }, { all: [] }, { any: [] } or { not }');
  }
  const tests = operand.map((each) => conditionOf(each, depth + 1));
  return (values) => tests[key === 'all' ? 'every' : 'some']((test) => test(values));
}

export function testOf(rule: unknown, fallback: boolean): Test {
  if (rule == null || typeof rule === 'boolean') return () => rule ?? fallback;
  if (typeof rule !== 'function') return conditionOf(rule, 1);
  return (values) => !!(rule as (values: FormValues) => unknown)(values);
}

function optionList(list: unknown): FieldOption[] {
  const wrong = (): TypeError => new TypeError('they must be an array of { value, label } or text');
  if (!Array.isArray(list)) throw wrong();
  if (list.length > MOST_OPTIONS) throw new RangeError('there can be 100,000 at most');
  return list.map((item: unknown) => {
    const option = isObject(item) ? { ...item } : { value: item };
    if (!/string|number|boolean/.test(typeof option.value)) throw wrong();
    return option as unknown as FieldOption;
  });
}

export function optionsOf(options: unknown): OptionsOf {
  if (typeof options === 'function') {
    return (values) => optionList((options as (values: FormValues) => unknown)(values) ?? []);
  }
  if (isObject(options) && typeof options.field === 'string' && isObject(options.cases)) {
    const { field } = options;
    const cases = new Map(
      Object.entries(options.cases).map(([key, list]) => [key, optionList(list)]),
    );
    const otherwise = optionList(options.default ?? []);
    return (values) => cases.get(textOf(valueAt(values, field))) ?? otherwise;
  }
  const list = optionList(options ?? []);
  return () => list;
}
