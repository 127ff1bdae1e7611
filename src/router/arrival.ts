/** What a page load does by itself, and a change of views has to do by hand: scroll and focus. */
import { activeElement, ancestors, contains } from '../dom/composed-tree.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { moveFocus, returnTo, startFrom } from './focus.js';
import { reveal, targetOf } from './fragment.js';
import { changesPage, counterpartIn, pageOf, type Level } from './level.js';
import type { Move, State } from './state.js';
import { offsetOf, type NodeOffset } from './view.js';

/** Frames to wait for late content, which may make room, or bring the fragment or the followed link. */
const LATE_FRAMES = 60;

/** What can scroll the page, the outermost first. It may be in any box, not just the window. */
function boxesOf(state: State): Partial<Element>[] {
  const connected = state.levels.filter((each) => unshadowed(each.instance?.node)?.isConnected);
  return ancestors(pageOf(connected)?.instance?.node).toReversed() as Element[];
}

export function saveScroll(state: State): void {
  const visit = state.visits[state.shown];
  if (visit && state.levels.length > 0) visit.offsets = boxesOf(state).map(offsetOf);
}

/** Calls `attempt` on each frame until it succeeds, for as long as these levels are shown. */
function retry(state: State, levels: Level[], attempt: () => boolean, tries = LATE_FRAMES): void {
  if (tries === 0 || state.levels !== levels || attempt()) return;
  requestAnimationFrame(() => {
    retry(state, levels, attempt, tries - 1);
  });
}

/** Returns whether the content is long enough yet. */
function scrollTo({ node, left, top = 0 }: NodeOffset): boolean {
  const box = unshadowed(node);
  box.scrollTo?.({ left, top, behavior: 'instant' });
  // Scroll positions are rounded.
  return box.scrollTop === undefined || box.scrollTop + 1 >= top;
}

/** How to scroll a view that has been kept alive: as it was, or to its start. */
function keptOffsets({ restored, instance }: Level, resumes: boolean): NodeOffset[] {
  const kept = (restored && instance?.offsets) || [];
  if (resumes) return kept;
  // Firefox remembers how a box was scrolled while it is off the page.
  return kept
    .filter(({ node }) => contains(instance?.node as Node, node as Node))
    .map(({ node }) => ({ node, left: 0, top: 0 }));
}

/** `old` are the levels that were shown before. */
export async function arrive(state: State, old: Level[], move: Move): Promise<void> {
  const { levels } = state;
  const leaf = levels.at(-1) as Level;
  const page = pageOf(levels);
  // A Lit element renders only once it is connected, which a late outlet may put off for ever.
  for (const { instance } of levels) {
    const view = unshadowed(instance?.node);
    if (view?.isConnected) await view.updateComplete?.catch(() => undefined);
  }

  if (state.levels !== levels) return;

  const visit = move.entry ? state.visits[state.shown] : undefined;
  const saved = visit?.offsets;
  const isNewPage = changesPage(old, levels);
  // What was scrolled among one query's results means nothing among another's.
  const resumes = ({ restored, instance, query }: Level): boolean =>
    restored && (!!saved || move.scroll === false || instance?.query === String(query));
  const toTop = move.scroll ?? (isNewPage && !(page && resumes(page)));
  const boxes = state.ownsPage && (saved ?? toTop) ? boxesOf(state) : [];
  let offsets = [
    ...levels.flatMap((level) => keptOffsets(level, resumes(level))),
    ...boxes.map((node, index) => ({ node, ...(saved?.[index] ?? { left: 0, top: 0 }) })),
  ];
  retry(state, levels, () => !(offsets = offsets.filter((each) => !scrollTo(each))).length);

  const isTyping = matches(activeElement(), ':read-write');
  if (isNewPage && page === leaf) {
    moveFocus(levels.find((each) => each.instance && !counterpartIn(each, old)) ?? leaf);
    state.announcer.announce(leaf.title as string);
  }
  // Content may be late, and the user may have gone on by then.
  const start = activeElement();
  const mayFocus = (): boolean => !isTyping && activeElement() === start;
  const place = isNewPage && page === leaf && visit?.place;
  if (place) retry(state, levels, () => !mayFocus() || returnTo(place));

  if (!leaf.hash || saved || move.scroll === false) return;
  const isNewFragment = isNewPage || leaf.hash !== old.at(-1)?.hash;
  retry(state, levels, () => {
    const target = targetOf(leaf.hash);
    if (!target) return false;
    reveal(target);
    unshadowed(target).scrollIntoView();
    if (isNewFragment && mayFocus()) startFrom(target);
    return true;
  });
}
