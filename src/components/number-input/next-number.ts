import { breach, gridOf, stepped, type Rules } from '../../form/native-rules.js';

/** The highest value that is on a step. */
function highest(rules: Rules): string {
  const { max = '' } = rules;
  return breach(rules, max) === 'stepMismatch' ? stepped(rules, max, -1) : max;
}

/** Where the user's `steps` lead from `value`. With `step="any"`, each is `unit` long. */
export function nextNumber(rules: Rules, value: string, steps: number, unit: string): string {
  const from = value || '0';
  const isFree = /^any$/i.test(rules.step ?? '');
  const grid: Rules = isFree ? { type: 'number', step: unit, value: from } : gridOf(rules);
  const next = stepped(grid, from, steps);

  const broken = breach(rules, next);
  const limit = broken === 'rangeUnderflow' ? (rules.min ?? '') : highest(rules);
  const within = broken && broken !== 'stepMismatch' ? limit : next;
  // Up never lowers a value that is out of range, as on a native input.
  return value && (Number(within) - Number(value)) * steps <= 0 ? value : within;
}
