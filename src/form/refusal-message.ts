import type { Refusal } from '../i18n/notation/notation.js';
import { say } from '../i18n/say.js';
import * as strings from '../i18n/strings.js';

/** Why a text was refused, as a sentence. There is none for text that makes no sense at all. */
export function reasonFor(host: Element, refusal: Refusal): string | undefined {
  switch (refusal.cause) {
    case 'cells':
      return say(host, strings.severalCells);
    case 'ambiguous':
      return say(host, strings.twoReadings)(...refusal.spelled);
    case 'unit':
      return say(host, strings.otherUnit)(refusal.sign);
    case 'year':
      return say(host, strings.unclearYear);
    case 'calendar':
      return say(host, strings.otherCalendar);
    case 'unreadable':
      return undefined;
  }
}
