import { localize } from '../i18n/localize.js';
import type { Refusal } from '../i18n/notation/notation.js';
import * as strings from '../i18n/strings.js';

/** Why a text was refused, as a sentence. There is none for text that makes no sense at all. */
export function reasonFor(host: Element, refusal: Refusal): string | undefined {
  switch (refusal.cause) {
    case 'cells':
      return localize(host, strings.severalCells);
    case 'ambiguous':
      return localize(host, strings.twoReadings)(...refusal.spelled);
    case 'unit':
      return localize(host, strings.otherUnit)(refusal.sign);
    case 'year':
      return localize(host, strings.unclearYear);
    case 'calendar':
      return localize(host, strings.otherCalendar);
    case 'unreadable':
      return undefined;
  }
}
