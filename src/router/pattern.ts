/** Paths with parameters: reads them, matches a URL against them, and fills them in. */
import { decode } from '../dom/urls.js';

// The kinds of segment in a path. The lower, the more specific.
const TEXT = 0;
/** Whatever routes that are not fetched yet may turn out to match. */
export const UNKNOWN = 1;
const PARAMETER = 2;
const OPTIONAL = 3;
const REST = 4;
/** A parent by itself: below its other children, but above its `*` child. */
export const ALONE = 5;
const STAR = 6;
/** A parent that only groups others. */
export const GROUP = 7;

export interface Segment {
  /** Its text, or the name of its parameter. */
  text: string;
  /** One of the kinds above. */
  kind: number;
}

/** The kind of segment that took each part of a path, and then of each that took nothing. */
export type Rank = number[];

/** A path means the same with or without a slash at its end. */
export const trimmed = (path: string): string => path.replace(/\/$/, '');

const isSingle = (kind: number): boolean =>
  kind === TEXT || kind === PARAMETER || kind === OPTIONAL;
const isNamed = (kind: number): boolean => kind !== TEXT && kind !== UNKNOWN;

function segmentOf(part: string, before: Segment[]): Segment {
  if (part === '*') {
    const stars = before.filter(({ kind }) => kind === STAR);
    return { text: String(stars.length), kind: STAR };
  }
  const [, name, modifier] = /^:(.+?)([?*]?)$/.exec(part) ?? [];
  if (!name) return { text: decode(part), kind: TEXT };
  if (modifier === '*') return { text: name, kind: REST };
  return { text: name, kind: modifier === '?' ? OPTIONAL : PARAMETER };
}

/** Appends the segments of `path` to those of its parent. */
export function parse(path: string, parent: Segment[]): Segment[] {
  const segments = [...parent];
  for (const part of path.split('/').filter(Boolean)) segments.push(segmentOf(part, segments));
  return segments;
}

export const parameterNames = (segments: Segment[]): string[] =>
  segments.filter(({ kind }) => isNamed(kind)).map(({ text }) => text);

/** The first difference decides. Where there is none, the shorter rank is the more specific. */
export function isMoreSpecific(rank: Rank, other: Rank): boolean {
  for (const [index, kind] of rank.entries()) {
    const otherKind = other[index];
    if (otherKind === undefined) return false;
    if (kind !== otherKind) return kind < otherKind;
  }
  return rank.length < other.length;
}

/** The most parts that a segment can take, if the first of them is `part`. */
function mostParts({ text, kind }: Segment, part: string | undefined): number {
  if (!isSingle(kind)) return Infinity;
  const fits = kind === TEXT ? part === text : !!part;
  return fits ? 1 : 0;
}

/**
 * Matches the decoded `parts` of a path as `URLPattern` would, and writes to `params`. Returns
 * nothing if they do not match.
 */
export function fit(
  segments: Segment[],
  parts: string[],
  endsInSlash: boolean,
  params: Record<string, string>,
): Rank | undefined {
  /** A segment's ends are tried from the right. One that has failed is not tried from another start. */
  const lastUntried: number[] = [];

  const mayBeEmpty = (kind: number, start: number): boolean =>
    kind === STAR ? endsInSlash && !parts[start] : kind !== TEXT && kind !== PARAMETER;

  /** Matches the segments from `index` on against the parts from `start` on. */
  const from = (index: number, start: number): Rank | undefined => {
    const segment = segments[index];
    if (!segment) return start < parts.length ? undefined : [];
    const { text, kind } = segment;
    const firstEnd = mayBeEmpty(kind, start) ? start : start + 1;
    const lastEnd = Math.min(
      lastUntried[index] ?? parts.length,
      start + mostParts(segment, parts[start]),
    );

    for (let end = lastEnd; end >= firstEnd; end--) {
      const rest = from(index + 1, end);
      if (!rest) {
        lastUntried[index] = end - 1;
        continue;
      }
      if (end === start) return [...rest, kind];
      const taken = parts.slice(start, end);
      if (isNamed(kind)) params[text] = taken.join('/');
      return [...taken.map(() => kind), ...rest];
    }
    return undefined;
  };
  return from(0, 0);
}

/** The path with `params` in it, empty for no segments. Nothing if a parameter is missing. */
export function fill(segments: Segment[], params: Record<string, unknown>): string | undefined {
  let path = '';
  for (const { text, kind } of segments) {
    const given = kind === TEXT ? text : (params[text] as string | undefined);
    const value = encodeURIComponent(given ?? '');
    if (!value) {
      if (kind === PARAMETER) return undefined;
    } else if (isSingle(kind)) path += `/${value}`;
    // Slashes in it separate parts, and a run of them counts as one.
    else path += `%2F${value}`.replace(/(%2F)+/g, '/');
  }
  return path;
}
