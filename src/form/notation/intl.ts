import { remember } from '../../core/remember.js';

/** Some numbering systems are not made of digits, and could not be read back. */
export const digitsOf = /* @__PURE__ */ remember((lang: string): string => {
  const format = new Intl.NumberFormat(lang);
  return /^\p{Nd}$/u.test(format.format(1)) ? format.resolvedOptions().numberingSystem : 'latn';
});

/** Always Gregorian and in UTC, so that what it shows is the value, wherever the user is. */
export const dateFormat = /* @__PURE__ */ remember(
  (lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(lang, {
      ...options,
      calendar: 'gregory',
      timeZone: 'UTC',
      numberingSystem: digitsOf(lang),
    }),
);
