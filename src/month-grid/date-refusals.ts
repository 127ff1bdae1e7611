import type { Fault } from '../form/judge.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';

/** Dates in HTML's format, or a function that gets one and tells whether it is disabled. */
export type DisabledDates = readonly string[] | ((date: string) => boolean);

/** The dates that a calendar or a date picker refuses. */
export class DateRefusals {
  readonly #host: Element;
  #given: DisabledDates | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  /** What the property was given, or else what the attribute lists. */
  get dates(): DisabledDates {
    return this.#given ?? this.#host.getAttribute('disableddates')?.match(/[\d-]+/g) ?? [];
  }

  set dates(dates: DisabledDates | string | null | undefined) {
    const given = typeof dates === 'string' ? (dates.match(/[^\s,]+/g) ?? []) : dates;
    const isDate = (date: unknown): boolean =>
      typeof date === 'string' && /^\d{4,}-\d\d-\d\d$/.test(date);
    if (given && typeof given !== 'function' && !(Array.isArray(given) && given.every(isDate))) {
      throw new TypeError(
        `<${this.#host.localName}>: disabledDates must be a function, or an array of dates such as "2026-03-04"`,
      );
    }
    this.#given = given ?? undefined;
  }

  has(date: string): boolean {
    const { dates } = this;
    try {
      return typeof dates === 'function' ? dates(date) : dates.includes(date);
    } catch (error) {
      console.error('disabledDates failed:', error);
      return false;
    }
  }

  faultOf(values: string[], format: (date: string) => string): Fault | undefined {
    const date = values.find((value) => this.has(value));
    return date
      ? {
          flag: 'customError',
          message: localize(this.#host, strings.unavailable)(format(date)),
        }
      : undefined;
  }
}
