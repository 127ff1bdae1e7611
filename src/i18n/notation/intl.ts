/** Calls `make` once for each set of arguments, which must be plain data. For `Intl`, which is slow to set up. */
export function memoize<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
): (...args: Args) => Result {
  const made = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!made.has(key)) made.set(key, make(...args));
    return made.get(key) as Result;
  };
}

/**
 * Whether the engine has the rules of a language. Without them `Intl` takes the browser's own in
 * silence. Chromium also has stubs, such as `az`, which it claims to know but has no month names for.
 */
export const isKnown = /* @__PURE__ */ memoize((lang: string): boolean => {
  if (!Intl.DateTimeFormat.supportedLocalesOf(lang).length) return false;
  const options = { month: 'long', calendar: 'gregory', timeZone: 'UTC' } as const;
  return new Intl.DateTimeFormat(lang, options).format(0) !== 'M01';
});

/** The language to take words from. Its order and its marks do not count unless it is `lang`. */
export const knownOrEnglish = (lang: string): string => (isKnown(lang) ? lang : 'en');

/** `pt` of `pt-BR`. */
export const languageOf = (lang: string): string => lang.replace(/-.*/, '');

/** Some numbering systems are not made of digits, and could not be read back. */
export const digitsOf = /* @__PURE__ */ memoize((lang: string): string => {
  const format = new Intl.NumberFormat(lang);
  return /^\p{Nd}$/u.test(format.format(1)) ? format.resolvedOptions().numberingSystem : 'latn';
});

/** Always Gregorian and in UTC, so that what it shows is the value, wherever the user is. */
export const dateFormat = /* @__PURE__ */ memoize(
  (lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(lang, {
      ...options,
      calendar: 'gregory',
      timeZone: 'UTC',
      numberingSystem: digitsOf(lang),
    }),
);
