/** Keeps the visits across a reload. Earlier versions read and write the same format. */
import type { Visit, Visits } from './state.js';
import type { Offset } from './view.js';

const STORAGE_KEY = 'sash-router-1';

/** Browsers keep 50 to 100 entries of a tab's history. */
const MOST_VISITS = 200;

type StoredOffset = [left: number | null, top: number | null];
type StoredVisit = [path: string, offsets?: StoredOffset[] | null, dialogs?: string[]];
type StoredVisits = Record<number, StoredVisit>;

function fromStored([path, offsets, dialogs]: StoredVisit): Visit {
  const toOffset = ([left, top]: StoredOffset): Offset => ({
    left: left ?? undefined,
    top: top ?? undefined,
  });
  return { path, offsets: offsets?.map(toOffset), dialogs };
}

function toStored({ path, offsets, dialogs }: Visit): StoredVisit {
  const pairs = offsets?.map(({ left, top }): StoredOffset => [left ?? null, top ?? null]);
  if (dialogs) return [path, pairs ?? null, dialogs];
  return pairs ? [path, pairs] : [path];
}

export function loadVisits(): Visits {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') as StoredVisits;
    return Object.fromEntries(
      Object.entries(stored).map(([entry, visit]) => [entry, fromStored(visit)]),
    );
  } catch {
    // Storage is blocked. A reload then starts at the top.
    return {};
  }
}

/** Keeps the visits that are nearest to `position`. */
export function saveVisits(visits: Visits, position: number): void {
  const distanceOf = ([entry]: [string, Visit]): number => Math.abs(Number(entry) - position);
  const all = Object.entries(visits).filter((each): each is [string, Visit] => !!each[1]);
  const limit = all.map(distanceOf).sort((a, b) => a - b)[MOST_VISITS] ?? Infinity;
  const kept = all.filter((each) => distanceOf(each) < limit);
  const stored = Object.fromEntries(kept.map(([entry, visit]) => [entry, toStored(visit)]));
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
  } catch {
    // Storage is blocked, or full.
  }
}
