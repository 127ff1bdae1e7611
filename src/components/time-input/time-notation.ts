import { clean } from '../../form/notation/clean.js';
import { dateFormat } from '../../form/notation/intl.js';
import { sole, type Notation } from '../../form/notation/notation.js';
import { toMilliseconds, toTime } from './clock.js';
import { timeWords } from './time-words.js';

export interface TimeStyle {
  /** Left to the locale if it is empty. */
  hours: '' | '12' | '24';
  seconds: boolean;
}

const MAX_LENGTH = 60;
const NAMED: Record<string, string> = { noon: '12:00', midday: '12:00', midnight: '0:00' };

/** Up to three numbers, and the text before, between and after them. */
function split(text: string): { numbers: string[]; gaps: string[]; fraction: string } | undefined {
  // 930, 2130 and 213015 have no separators.
  const spelled = text
    .replace(/^(\D*\d\d?)(\d\d\D*)$/, '$1:$2')
    .replace(/^(\D*\d\d)(\d\d)(\d\d\D*)$/, '$1:$2:$3');
  const [, rest = spelled, fraction = '', end = ''] =
    /^(\D*(?:\d+\D+){2}\d\d)[.,٫](\d{1,3})(\D*)$/.exec(spelled) ?? [];
  const numbers = rest.match(/\d+/g) ?? [];
  const gaps = (rest + end).split(/\d+/);
  const isTime =
    numbers.length <= 3 &&
    gaps.every((gap) => /^[\p{L}\p{M} .,:'׳״་།]*$/u.test(gap)) &&
    !/^[.,:]$/.test(gaps[0] ?? '') &&
    // 9.5 could be five past or half past, but 9時5分 is clear.
    numbers.every(
      ({ length }, at) =>
        length === 2 || (length === 1 && (!at || /[分秒분초]|min/.test(gaps[at + 1] ?? ''))),
    );
  return isTime && numbers.length ? { numbers, gaps, fraction } : undefined;
}

function parse(typed: string, lang: string, withSeconds: boolean): string | undefined {
  const text = clean(typed)
    .replace(/^t(?=\d)/, '')
    .replace(/^(?:12 ?)?(noon|midday|midnight)$/, (_, name: string) => NAMED[name] ?? '');
  const parts = text.length > MAX_LENGTH ? undefined : split(text);
  if (!parts) return undefined;
  const [hour = 0, minute = 0, second = 0] = parts.numbers.map(Number);
  if (hour > 23 || minute > 59 || second > 59) return undefined;

  // Each way to read the words leaves a list of the parts of the day that they name.
  let readings: number[][][] = [[]];
  parts.gaps.forEach((gap, numbersBefore) => {
    const ways = timeWords(lang)
      .read(gap)
      .filter((words) => words.every((word) => typeof word !== 'number' || word <= numbersBefore))
      .map((words) => words.filter((word) => typeof word !== 'number'));
    readings = readings.flatMap((earlier) => ways.map((way) => [...earlier, ...way])).slice(0, 50);
  });

  const hoursOf = ([period, ...more]: number[][]): number[] => {
    if (!period) return [hour];
    const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
    return more.length ? [] : candidates.filter((each) => period.includes(each));
  };
  const rest = (minute * 60 + second) * 1000 + Number(parts.fraction.padEnd(3, '0'));
  return sole(
    readings.flatMap(hoursOf).map((each) => toTime(each * 3_600_000 + rest, withSeconds)),
  );
}

export function timeNotation(lang: string, { hours, seconds }: TimeStyle): Notation {
  const format = (value: string): string => {
    const time = toMilliseconds(value);
    const cycle = hours ? { hourCycle: hours === '12' ? 'h12' : 'h23' } : {};
    const { hour12 } = dateFormat(lang, {
      ...cycle,
      hour: 'numeric',
    } as Intl.DateTimeFormatOptions).resolvedOptions();
    return dateFormat(lang, {
      ...cycle,
      hour: hour12 ? 'numeric' : '2-digit',
      minute: '2-digit',
      // Nothing of the value is ever hidden.
      second: seconds || time % 60_000 ? '2-digit' : undefined,
      fractionalSecondDigits: time % 1000 ? 3 : undefined,
    } as Intl.DateTimeFormatOptions).format(time);
  };
  return { format, parse: (text) => parse(text, lang, seconds) };
}
