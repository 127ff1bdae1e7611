/** What a page load does by itself, and a change of views has to do by hand: scroll and focus. */
import { activeElement, ancestors, descendants } from '../dom/composed-tree.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { decode } from '../dom/urls.js';
import { changesPage, counterpartIn, pageOf, type Level } from './level.js';
import type { Move, State } from './state.js';
import { offsetOf, type NodeOffset } from './view.js';

/** Frames for which scrolling waits for late content to make room, or to bring the fragment. */
const SCROLL_FRAMES = 60;

/** What can scroll the page, the outermost first. It may be in any box, not just the window. */
function boxesOf(state: State): Partial<Element>[] {
  const connected = state.levels.filter((each) => unshadowed(each.instance?.node)?.isConnected);
  return ancestors(pageOf(connected)?.instance?.node).toReversed() as Element[];
}

export function saveScroll(state: State): void {
  const visit = state.visits[state.shown];
  if (visit && state.levels.length > 0) visit.offsets = boxesOf(state).map(offsetOf);
}

/** Scrolls each element, and then to the fragment. It tries again until that works. */
function scroll(
  state: State,
  levels: Level[],
  offsets: NodeOffset[],
  hash: string,
  tries = SCROLL_FRAMES,
): void {
  if (tries === 0 || state.levels !== levels) return;
  const unreached: NodeOffset[] = [];
  for (const offset of offsets) {
    const { left, top = 0 } = offset;
    const node = unshadowed(offset.node);
    node.scrollTo?.({ left, top, behavior: 'instant' });
    // Scroll positions are rounded.
    if (node.scrollTop !== undefined && node.scrollTop + 1 < top) unreached.push(offset);
  }
  const target =
    hash && descendants(document.body).find((each) => `#${unshadowed(each).id}` === decode(hash));
  if (target) unshadowed(target).scrollIntoView();
  else if (hash || unreached.length > 0) {
    requestAnimationFrame(() => {
      scroll(state, levels, unreached, hash, tries - 1);
    });
  }
}

/** Moves focus to the start of a new view. */
export function moveFocus(level: Level): void {
  const active = activeElement();
  const inside = (descendants(level.instance?.node as Element) as HTMLElement[]).filter((each) =>
    unshadowed(each).checkVisibility(),
  );
  const start = inside.find((each) => matches(each, 'h1,h2,h3')) ?? level.frame.outlet;
  // The user is typing in a field that stayed, or is in the view already.
  if (!start || matches(active, ':read-write') || inside.includes(active as HTMLElement)) return;
  start.tabIndex = -1;
  start.style.outline = '0';
  unshadowed(inside.find((each) => matches(each, '[autofocus]')) ?? start).focus({
    preventScroll: true,
  });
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

  const saved = move.entry ? state.visits[state.shown]?.offsets : undefined;
  const isNewPage = changesPage(old, levels);
  const toTop = move.scroll ?? (isNewPage && !page?.restored);
  const boxes = state.ownsPage && (saved ?? toTop) ? boxesOf(state) : [];
  const offsets = [
    ...levels.flatMap(({ restored, instance }) => (restored ? (instance?.offsets ?? []) : [])),
    ...boxes.map((node, index) => ({ node, ...(saved?.[index] ?? { left: 0, top: 0 }) })),
  ];
  const hash = saved || move.scroll === false ? '' : leaf.hash;
  scroll(state, levels, offsets, hash);

  if (isNewPage && page === leaf && state.levels === levels) {
    moveFocus(levels.find((each) => each.instance && !counterpartIn(each, old)) ?? leaf);
    state.announcer.announce(leaf.title as string);
  }
}
