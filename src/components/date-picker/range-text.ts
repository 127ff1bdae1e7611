import { clean } from '../../form/notation/clean.js';
import { sole, type Notation } from '../../form/notation/notation.js';

const MAX_LENGTH = 200;
const JOINTS = / (?:to|bis|au|al?|até|tot|till?|do|до|по) | ?[-~,;/至到] ?| /g;

/** A dash or a space is also found inside a date, so each is tried as the one between the two. */
export function parseRange(typed: string, notation: Notation): string[] | undefined {
  const text = clean(typed);
  if (text.length > MAX_LENGTH) return undefined;
  const ranges = [...text.matchAll(JOINTS)].map(({ 0: joint, index }) => {
    const first = notation.parse(text.slice(0, index));
    const last = first && notation.parse(text.slice(index + joint.length));
    return first && last && first <= last ? `${first},${last}` : undefined;
  });
  return sole(ranges)?.split(',');
}
