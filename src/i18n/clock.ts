/** A time of day as milliseconds since midnight, and in HTML's format. */

export const DAY = 86_400_000;
export const HOUR = 3_600_000;

export const toMilliseconds = (value: string): number => Date.parse(`1970-01-01T${value}Z`);

/** As short as it can be, but with seconds if they are wanted. */
export function toTime(milliseconds: number, withSeconds: boolean): string {
  const whole = new Date(milliseconds).toISOString().slice(11, 23).replace('.000', '');
  return withSeconds ? whole : whole.replace(/:00$/, '');
}
