/** Calendar dates as days since 1970. All arithmetic is in UTC, where every day is equally long. */

export type Day = number;

const MILLISECONDS = 86_400_000;

export const dateOf = (day: Day): Date => new Date(day * MILLISECONDS);

/** `month` counts from 1. What is past the end of a month or a year runs over into the next. */
export function dayOf(year: number, month: number, date: number): Day {
  // `Date.UTC` would take the year 26 for 1926.
  return new Date(0).setUTCFullYear(year, month - 1, date) / MILLISECONDS;
}

export function partsOf(day: Day): { year: number; month: number; date: number } {
  const date = dateOf(day);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, date: date.getUTCDate() };
}

export function fromValue(value: string): Day {
  return dayOf(...(value.split('-').map(Number) as [number, number, number]));
}

export function toValue(day: Day): string {
  const { year, month, date } = partsOf(day);
  const padded = (part: number, length: number): string => String(part).padStart(length, '0');
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(date, 2)}`;
}

/** The date on the user's wall. */
export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** From 1 for Monday to 7 for Sunday, as `Intl` counts. */
export const weekdayOf = (day: Day): number => dateOf(day).getUTCDay() || 7;

export const startOfWeek = (day: Day, firstWeekday: number): Day =>
  day - ((weekdayOf(day) - firstWeekday + 7) % 7);

export const startOfMonth = (day: Day): Day => day - partsOf(day).date + 1;

/** From 31 January, a month on is the last of February. */
export function addMonths(day: Day, months: number): Day {
  const { year, month, date } = partsOf(day);
  return Math.min(dayOf(year, month + months, date), dayOf(year, month + months + 1, 0));
}
