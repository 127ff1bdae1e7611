/** Paths with parameters: reads them, matches a URL against them, and fills them in. */

/** Its text or the name of its parameter, and its kind. */
export type Segment = [text: string, kind: number];

// The kinds of segment. The lower, the more specific.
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

/** Text with a stray `%` stays as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A path means the same with or without a slash at its end. */
export const trimmed = (path: string): string => path.replace(/\/$/, '');

/** Appends the segments of `path` to those of its parent. */
export function parse(path: string, parent: Segment[]): Segment[] {
  const segments = [...parent];
  for (const part of path.match(/[^/]+/g) ?? []) {
    const [, name, modifier] = /^:(.+?)([?*]?)$/.exec(part) ?? [];
    segments.push(
      part === '*'
        ? [String(segments.filter(([, kind]) => kind === STAR).length), STAR]
        : name
          ? [name, modifier === '*' ? REST : modifier ? OPTIONAL : PARAMETER]
          : [decode(part), TEXT],
    );
  }
  return segments;
}

/**
 * Matches the decoded `parts` of a path as `URLPattern` would, and writes to `params`. Returns its
 * rank, a digit for each part and then for each segment that took nothing. Lower is more specific.
 */
export function fit(
  segments: Segment[],
  parts: string[],
  endsInSlash: boolean,
  params: Record<string, string>,
): string | undefined {
  /** An end that has failed for a segment fails from any start, so that each is tried only once. */
  const lastUntried: number[] = [];

  const from = (index: number, start: number): string | undefined => {
    if (!segments[index]) return start < parts.length ? undefined : '';
    const [text, kind] = segments[index];
    const mayBeEmpty = kind === STAR ? endsInSlash && !parts[start] : kind && kind !== PARAMETER;
    let end =
      kind === UNKNOWN || kind >= REST
        ? (lastUntried[index] ?? parts.length)
        : start + ((kind ? parts[start] : parts[start] === text) ? 1 : 0);

    for (; mayBeEmpty ? end >= start : end > start; lastUntried[index] = --end) {
      const rank = from(index + 1, end);
      if (rank === undefined) continue;
      if (end === start) return rank + String(kind);
      if (kind > UNKNOWN) params[text] = parts.slice(start, end).join('/');
      return String(kind).repeat(end - start) + rank;
    }
    return undefined;
  };
  return from(0, 0);
}

/** The path with `params` in it, empty for no segments. Nothing if a parameter is missing. */
export function fill(segments: Segment[], params: Record<string, unknown>): string | undefined {
  let path = '';
  for (const [text, kind] of segments) {
    const value = encodeURIComponent(((kind ? params[text] : text) as string | undefined) ?? '');
    if (value) path += kind >= REST ? `%2F${value}`.replace(/(%2F)+/g, '/') : `/${value}`;
    else if (kind === PARAMETER) return;
  }
  return path;
}
