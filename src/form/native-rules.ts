/** HTML's rules for numbers, dates and times, as a native input that is in no document applies them. */
import { setAttribute } from '../dom/attributes.js';
import { createElement } from '../dom/page.js';

export type BoundedType = 'number' | 'date' | 'time';

export interface Rules {
  type: BoundedType;
  min?: string;
  max?: string;
  step?: string;
  /** The default value, from which steps count if there is no `min`. */
  value?: string;
}

const scratch: Partial<Record<BoundedType, HTMLInputElement>> = {};

function setAttributes(input: HTMLInputElement, rules: Rules): void {
  for (const name of ['type', 'min', 'max', 'step', 'value'] as const) {
    setAttribute(input, name, (rules[name] ?? '') || null);
  }
}

export function applyRules(input: HTMLInputElement, rules: Rules, value: string): void {
  setAttributes(input, rules);
  input.value = value;
}

/** An input that holds `value` under `rules`. It is shared, so use it at once. */
export function trial(rules: Rules, value: string): HTMLInputElement {
  const input = (scratch[rules.type] ??= createElement('input'));
  applyRules(input, rules, value);
  return input;
}

/** `value` if it is in HTML's format, and else `''`. */
export const sanitize = (type: BoundedType, value: string): string =>
  value && trial({ type }, value).value;

/** Which of `min`, `max` and `step` a value breaks. */
export function breach(
  rules: Rules,
  value: string,
): 'rangeUnderflow' | 'rangeOverflow' | 'stepMismatch' | undefined {
  const { validity } = trial(rules, value);
  return (['rangeUnderflow', 'rangeOverflow', 'stepMismatch'] as const).find(
    (flag) => validity[flag],
  );
}

/** The same steps without the limits, past which engines disagree on where a step leads. */
export function gridOf({ type, min = '', step = '', value = '' }: Rules): Rules {
  return { type, step, value: min || value };
}

/** Whether an input stops following its default after `action`, even if that has left its value. */
export function leavesDefault(rules: Rules, action: (input: HTMLInputElement) => void): boolean {
  const input = createElement('input');
  setAttributes(input, rules);
  action(input);
  input.defaultValue = '';
  return !!input.value;
}

/** Engines step in decimal arithmetic, which leaves no floating-point dust. */
export function stepped(rules: Rules, value: string, steps: number): string {
  const input = trial(rules, value);
  if (steps < 0) input.stepDown(-steps);
  else input.stepUp(steps);
  return input.value;
}
