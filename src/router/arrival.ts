/** What a page load does by itself, and a change of views has to do by hand: scroll and focus. */
import { activeElement, ancestors, descendants } from '../core/composed-tree.js';
import { decode } from '../core/decode.js';
import { matches } from '../core/matches.js';
import { changesPage, pageOf, twinOf, type Level } from './level.js';
import { SCROLL_FRAMES } from './limits.js';
import type { Move, State } from './state.js';

export type Offsets = [node: Partial<Element>, left?: number, top?: number][];

export const offsetsOf = (nodes: Partial<Element>[]): Offsets =>
  nodes.map((each) => [each, each.scrollLeft, each.scrollTop]);

/** What can scroll the page, the outermost first. It may be in any box, not just the window. */
const boxesOf = (state: State): Partial<Element>[] =>
  ancestors(
    pageOf(state.levels.filter((each) => each.instance?.node?.isConnected))?.instance?.node,
  ).toReversed() as Element[];

export function saveScroll(state: State): void {
  const visit = state.visits[state.shown];
  if (visit && state.levels[0])
    visit[1] = offsetsOf(boxesOf(state)).map(([, ...offset]) => offset as number[]);
}

/** Scrolls each element, and then to the fragment. It tries again until that works. */
function scroll(
  state: State,
  levels: Level[],
  offsets: Offsets,
  hash: string,
  tries = SCROLL_FRAMES,
): void {
  if (!tries || state.levels !== levels) return;
  const short = offsets.filter(([node, left, top = 0]) => {
    node.scrollTo?.({ left, top, behavior: 'instant' });
    return (node.scrollTop as number) + 1 < top;
  });
  const target = hash && descendants(document.body).find(({ id }) => `#${id}` === decode(hash));
  if (target) target.scrollIntoView();
  else if (hash || short[0])
    requestAnimationFrame(() => {
      scroll(state, levels, short, hash, tries - 1);
    });
}

/** Adds the hidden element that speaks each new page's title. */
export function addLiveRegion(state: State): void {
  const region = (state.liveRegion = document.createElement('div'));
  region.ariaLive = 'polite';
  region.style = 'position:fixed;clip-path:inset(50%)';
  document.body.append(region);
}

/** Moves focus to the start of a new view. */
export function moveFocus(level: Level): void {
  const active = activeElement();
  const inside = (descendants(level.instance?.node as Element) as HTMLElement[]).filter((each) =>
    each.checkVisibility(),
  );
  const start = inside.find((each) => matches(each, 'h1,h2,h3')) ?? level.frame.outlet;
  // The user is typing in a field that stayed, or is in the view already.
  if (!start || matches(active, ':read-write') || inside.includes(active as HTMLElement)) return;
  start.tabIndex = -1;
  start.style.outline = '0';
  (inside.find((each) => matches(each, '[autofocus]')) ?? start).focus({ preventScroll: true });
}

/** `old` are the levels that were shown before. */
export async function arrive(state: State, old: Level[], move: Move): Promise<void> {
  const { levels } = state;
  const leaf = levels.at(-1) as Level;
  const page = pageOf(levels);
  // A Lit element renders only once it is connected, which a late outlet may put off for ever.
  for (const { instance } of levels)
    if (instance?.node?.isConnected) await instance.node.updateComplete?.catch(() => undefined);

  const saved = move.entry ? state.visits[state.shown]?.[1] : undefined;
  const isNewPage = changesPage(old, levels);
  const toTop = move.scroll ?? (isNewPage && !page?.restored);
  const boxes = state.ownsPage && (saved ?? toTop) ? boxesOf(state) : [];
  scroll(
    state,
    levels,
    [
      ...levels.flatMap((each) => (each.restored && each.instance?.offsets) || []),
      ...boxes.map((each, index): Offsets[0] => [each, ...((saved?.[index] ?? [0]) as [number])]),
    ],
    saved || move.scroll === false ? '' : leaf.hash,
  );

  if (isNewPage && page === leaf && state.levels === levels) {
    (state.liveRegion as Element).textContent = leaf.title as string;
    moveFocus(levels.find((each) => each.instance && !twinOf(each, old)) ?? leaf);
  }
}
