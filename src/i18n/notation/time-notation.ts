import { DAY, HOUR, toMilliseconds, toTime } from '../clock.js';
import { cellsOf } from './clean.js';
import { dateFormat, isKnown, knownOrEnglish } from './intl.js';
import { UNREADABLE, sole, type Notation, type Reading } from './notation.js';
import { timePiecesOf, type TimePieces } from './time-pieces.js';
import { timeWords, type TimeWord } from './time-words.js';

export interface TimeStyle {
  /** Left to the locale if it is empty. */
  hours: '' | '12' | '24';
  seconds: boolean;
}

const MAX_LENGTH = 60;
const MINUTE = 60_000;

function isInPlace({ side, numbersBefore = 0 }: TimeWord, gap: number, lastGap: number): boolean {
  const places = { start: [0], end: [lastGap], either: [0, lastGap] };
  // With no number at all, as in "midi pile", there is one place.
  return !lastGap || (gap >= numbersBefore && (!side || places[side].includes(gap)));
}

/** The hours of the day that a number can be in a part of it. With none, the clock has 24. */
function hoursIn(period: number[] | undefined, hour: number): number[] {
  if (!period) return [hour];
  if (hour === 0 && period.includes(0)) return [0];
  const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
  return candidates.filter((each) => period.includes(each));
}

/** The times of "half past 9" and "halb 10". */
function timesWithOffset(period: number[] | undefined, hour: number, minutes: number): number[] {
  const times = hoursIn(period, hour).map((each) => each * HOUR + minutes * MINUTE);
  if (minutes > 0) return times;
  // "Quarter to 12 pm" may be of the hour that it names or of the one that it falls in. And
  // whoever says "halb 1" is more likely to mean 12:30 than 0:30.
  const earlier = period || hour === 1 ? hoursIn(period, hour - 1 || 12) : [];
  const fallingIn = hour ? earlier.map((each) => (each + 1) * HOUR + minutes * MINUTE) : [];
  return [...times.map((time) => (time + DAY) % DAY), ...fallingIn];
}

/** In milliseconds, for one way to read the words. */
function timesOf({ numbers, fraction }: TimePieces, words: TimeWord[]): number[] {
  const [period, ...morePeriods] = words.filter((word) => word.hours);
  const [offset, ...moreOffsets] = words.flatMap((word) => word.adds ?? []);
  if (morePeriods.length || moreOffsets.length) return [];
  if (!numbers.length) {
    const [hour] = period?.namesHour ? (period.hours ?? []) : [];
    return hour === undefined ? [] : [(hour * HOUR + (offset ?? 0) * MINUTE + DAY) % DAY];
  }

  const [hour = 0, minute = 0, second = 0] = numbers.map(Number);
  if (hour > 23 || minute > 59 || second > 59) return [];
  if (offset) return numbers.length === 1 ? timesWithOffset(period?.hours, hour, offset) : [];
  const rest = minute * MINUTE + second * 1000 + Number(fraction.padEnd(3, '0'));
  return hoursIn(period?.hours, hour).map((each) => each * HOUR + rest);
}

export function readTime(typed: string, lang: string, withSeconds = false): Reading {
  if (cellsOf(typed).length > 1) return { cause: 'cells' };
  const pieces = typed.trim().length > MAX_LENGTH ? undefined : timePiecesOf(typed, lang);
  if (!pieces) return UNREADABLE;
  const lastGap = pieces.numbers.length;
  const readings = timeWords(lang)
    .read(pieces.gaps)
    .filter((rows) => rows.every((row, gap) => row.every((word) => isInPlace(word, gap, lastGap))))
    .flatMap((rows) => timesOf(pieces, rows.flat()))
    .map((time) => ({ value: toTime(time, withSeconds) }));
  return sole(readings, (value) => formatTime(value, lang, { hours: '24', seconds: false }));
}

function formatTime(value: string, lang: string, style: TimeStyle): string {
  const time = toMilliseconds(value);
  const locale = knownOrEnglish(lang);
  // Everyone reads a clock of 24 hours.
  const hours = style.hours || (isKnown(lang) ? '' : '24');
  const cycle: Intl.DateTimeFormatOptions = hours
    ? { hourCycle: hours === '12' ? 'h12' : 'h23' }
    : {};
  const { hour12 } = dateFormat(locale, { ...cycle, hour: 'numeric' }).resolvedOptions();
  return dateFormat(locale, {
    ...cycle,
    hour: hour12 ? 'numeric' : '2-digit',
    minute: '2-digit',
    // Nothing of the value is ever hidden.
    second: style.seconds || time % MINUTE ? '2-digit' : undefined,
    fractionalSecondDigits: time % 1000 ? 3 : undefined,
  }).format(time);
}

export const timeNotation = (lang: string, style: TimeStyle): Notation => ({
  format: (value) => formatTime(value, lang, style),
  read: (text) => readTime(text, lang, style.seconds),
});
