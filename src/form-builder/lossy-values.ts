import { isBlank, isPlain, listOf } from './data.js';

const countEntries = (value: unknown): number =>
  new Set(listOf(value).filter((each) => each != null && each !== '')).size;

/** Whether `reading`, from a control that was given `value`, has lost some of that. */
export function isLossy(reading: unknown, value: unknown): boolean {
  if (isBlank(value)) return false;
  if (countEntries(reading) < countEntries(value)) return true;
  // More digits than a number can hold.
  if (typeof reading === 'number') return Math.abs(reading) > Number.MAX_SAFE_INTEGER;
  if (typeof reading !== 'string') return false;
  // Text controls drop or rewrite line breaks.
  return typeof value === 'string' ? /[\r\n]/.test(value) : isPlain(value);
}
