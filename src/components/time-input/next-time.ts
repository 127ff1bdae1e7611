import { breach, type Rules } from '../../form/native-rules.js';
import { DAY, HOUR, toMilliseconds, toTime } from '../../i18n/clock.js';

/** The time on the user's clock. */
function now(): number {
  const date = new Date();
  return (date.getHours() * 60 + date.getMinutes()) * 60_000;
}

/**
 * Where a key leads from `value`: to the next step, or `byHour` about an hour on. It goes round at
 * midnight, which a native input's `stepUp()` does not.
 */
export function nextTime(rules: Rules, value: string, direction: number, byHour: boolean): number {
  const { min = '', max = '' } = rules;
  const step = Number(rules.step) > 0 ? Math.max(1, Math.round(Number(rules.step) * 1000)) : 60_000;
  const base = toMilliseconds(min || (rules.value ?? '') || '00:00');
  const onStep = (time: number, round: (steps: number) => number): number =>
    base + round((time - base) / step) * step;
  const isInRange = (time: number): boolean =>
    !breach({ ...rules, step: 'any' }, toTime(time, true));

  const from = value ? toMilliseconds(value) : now();
  const distance = !value ? 0 : byHour ? HOUR : 1;
  let next = onStep(from + direction * distance, direction > 0 ? Math.ceil : Math.floor);
  // Steps need not divide a day, so each day's count from the same base.
  if (next >= DAY) next = onStep(next - DAY - (byHour ? 0 : step - 1), Math.ceil);
  if (next < 0)
    next = onStep(
      direction > 0 ? 0 : byHour ? next + DAY : DAY - 1,
      direction > 0 ? Math.ceil : Math.floor,
    );
  if (isInRange(next)) return next;

  const first = min ? toMilliseconds(min) : onStep(0, Math.ceil);
  const last = onStep(max ? toMilliseconds(max) : DAY - 1, Math.floor);
  const leaves = !!value && isInRange(from);
  return direction > 0 === leaves ? last : first;
}
