/** Keeps the visits across a reload. Earlier versions read and write the same format. */
import type { Visit, Visits } from './state.js';
import type { Offset } from './view.js';

const STORAGE_KEY = 'sash-router-1';

type StoredOffset = [left: number | null, top: number | null];
type StoredVisit = [path: string, offsets?: StoredOffset[] | null, dialogs?: string[]];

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

function convert<From, To>(
  byEntry: Record<number, From | undefined>,
  change: (visit: From) => To,
): Record<number, To> {
  const converted: Record<string, To> = {};
  for (const [entry, visit] of Object.entries(byEntry)) if (visit) converted[entry] = change(visit);
  return converted;
}

/** Throws if storage is blocked. */
export function loadVisits(): Visits {
  const text = sessionStorage.getItem(STORAGE_KEY) ?? '{}';
  return convert(JSON.parse(text) as Record<number, StoredVisit>, fromStored);
}

export function saveVisits(visits: Visits): void {
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(convert(visits, toStored)));
}
