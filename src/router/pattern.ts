/** Paths with parameters: reads them, matches a URL against them, and fills them in. */
import { decode } from '../core/decode.js';
import { OPTIONAL, PARAMETER, REST, STAR, TEXT, UNKNOWN } from './segment-kinds.js';

/** Its text or the name of its parameter, and its kind. */
export type Segment = [text: string, kind: number];

/** A path means the same with or without a slash at its end. */
export const trimmed = (path: string): string => path.replace(/\/$/, '');

/** Appends the segments of `path` to those of its parent. */
export function parse(path: string, parent: Segment[]): Segment[] {
  const segments = [...parent];
  for (const part of path.match(/[^/]+/g) ?? []) {
    const [, name, modifier] = /^:(.+?)([?*]?)$/.exec(part) ?? [];
    segments.push(
      part === '*'
        ? [`${segments.filter(([, kind]) => kind === STAR).length}`, STAR]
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
  /** A segment's ends are tried from the right. One that has failed is not tried from another start. */
  const lastUntried: number[] = [];

  const from = (index: number, start: number): string | undefined => {
    if (!segments[index]) return start < parts.length ? undefined : '';
    const [text, kind] = segments[index];
    const mayBeEmpty = kind === STAR ? endsInSlash && !parts[start] : kind && kind !== PARAMETER;
    let end = lastUntried[index] ?? parts.length;
    if (kind !== UNKNOWN && kind < REST)
      end = Math.min(end, start + ((kind ? parts[start] : parts[start] === text) ? 1 : 0));

    for (; mayBeEmpty ? end >= start : end > start; lastUntried[index] = --end) {
      const rank = from(index + 1, end);
      if (rank === undefined) continue;
      if (end === start) return `${rank}${kind}`;
      if (kind > UNKNOWN) params[text] = parts.slice(start, end).join('/');
      return `${kind}`.repeat(end - start) + rank;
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
