/** Where focus goes when the views change. */
import { activeElement, descendants } from '../dom/composed-tree.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import type { Level } from './level.js';
import type { Place, State } from './state.js';

const CONTROLS = ':any-link,button,[tabindex="0"]';

/** Returns whether the element has taken it. */
function tryFocus(element: Element | undefined): boolean {
  unshadowed(element as HTMLElement | undefined)?.focus({ preventScroll: true });
  return activeElement() === element;
}

/** Has Tab go on from `element`. */
export function startFrom(element: Element): void {
  if (tryFocus(element)) return;
  const start = unshadowed(element as HTMLElement);
  start.tabIndex = -1;
  start.style.outline = '0';
  tryFocus(element);
}

/** Moves focus to the start of a new view. */
export function moveFocus(level: Level): void {
  const inside = descendants(level.instance?.node as Element).filter((each) =>
    unshadowed(each).checkVisibility(),
  );
  const find = (selector: string): Element | undefined =>
    inside.find((each) => matches(each, selector));
  const start = find('[autofocus]') ?? find('h1,h2,h3') ?? level.frame.outlet;
  const active = activeElement() as Element;
  // The user is typing in a field that stayed, or is in the view already.
  if (start && !matches(active, ':read-write') && !inside.includes(active)) startFrom(start);
}

const labelOf = (control: Element): string => control.getAttribute('href') ?? control.textContent;

const controlsWith = (label: string): Element[] =>
  descendants(document.body).filter((each) => matches(each, CONTROLS) && labelOf(each) === label);

/** Notes the link or the button by which the user is leaving the page. */
export function savePlace(state: State): void {
  const visit = state.visits[state.shown];
  const control = state.followedLink ?? (activeElement() as Element);
  const label = matches(control, CONTROLS) && labelOf(control);
  state.followedLink = undefined;
  if (!visit) return;
  visit.place =
    label === false ? undefined : { label, index: controlsWith(label).indexOf(control) };
}

/** Returns whether the place has been found, and has taken focus. */
export function returnTo({ label, index }: Place): boolean {
  const controls = controlsWith(label);
  return tryFocus(controls[index] ?? controls[0]);
}
