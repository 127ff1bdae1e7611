import { memoize } from '../i18n/notation/intl.js';

/** In the order of `Intl`'s numbers for them, from 1. */
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

interface WithWeekInfo {
  getWeekInfo?(): { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** A browser that cannot tell gets Monday, as in ISO 8601. */
export const firstWeekday = /* @__PURE__ */ memoize((lang: string): number => {
  // WebKit overlooks this extension of a tag.
  const asked = WEEKDAYS.findIndex((day) => lang.includes(`-fw-${day}`));
  if (asked >= 0) return asked + 1;
  const locale = new Intl.Locale(lang) as unknown as WithWeekInfo;
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
});
