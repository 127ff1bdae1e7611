/** What can be seen: of the page, and of an element inside boxes that scroll. */
import { activeElement, ancestors, contains } from '../dom/composed-tree.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { clamp } from './placement.js';

type Edges = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** Any of these makes an element the containing block of all that is positioned inside it. */
const EFFECTS = ['transform', 'translate', 'scale', 'rotate', 'perspective', 'filter'] as const;

export function layoutViewport(): DOMRect {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  return new DOMRect(0, 0, clientWidth, clientHeight);
}

/** The part of the layout viewport that a phone's keyboard and pinch zoom leave in sight. */
export function visibleViewport(): DOMRect {
  const layout = layoutViewport();
  if (!window.visualViewport) return layout;
  const { offsetLeft, offsetTop, width, height } = window.visualViewport;
  // On iOS, the rectangles of elements are measured from the visual viewport already.
  const [x, y] = CSS.supports('-webkit-touch-callout', 'none') ? [0, 0] : [offsetLeft, offsetTop];
  return new DOMRect(x, y, Math.min(width, layout.width), Math.min(height, layout.height));
}

/** The part of `rect` inside `area`. If there is none, the nearest stretch of the area's edge. */
export function confine(rect: Edges, area: Edges): DOMRect {
  const x = (value: number): number => clamp(area.left, value, area.right);
  const y = (value: number): number => clamp(area.top, value, area.bottom);
  const [left, top] = [x(rect.left), y(rect.top)];
  return new DOMRect(left, top, x(rect.right) - left, y(rect.bottom) - top);
}

/** Whether nothing of `rect` is inside `area`. One that has no size may lie on the edge. */
function isOutside(rect: DOMRect, area: Edges): boolean {
  const misses = (start: number, end: number, min: number, max: number): boolean =>
    start === end ? start < min || start > max : end <= min || start >= max;
  return (
    misses(rect.left, rect.right, area.left, area.right) ||
    misses(rect.top, rect.bottom, area.top, area.bottom)
  );
}

/** Whether some part of `rect` is inside all of the areas. */
export function isInside(rect: DOMRect, [area, ...outer]: Edges[]): boolean {
  return !area || (!isOutside(rect, area) && isInside(confine(rect, area), outer));
}

/** Whether a box with this style can clip something inside it that has this `position`. */
function holds(style: CSSStyleDeclaration, position: string): boolean {
  if (style.display === 'contents') return false;
  if (position !== 'fixed' && (position !== 'absolute' || style.position !== 'static')) return true;
  return (
    EFFECTS.some((name) => style[name] !== 'none') ||
    /layout|paint|strict|content|transform/.test(style.contain + style.willChange)
  );
}

/** The areas of the boxes that cut `element` off, through slots and shadow roots, innermost first. */
export function clipAreasOf(element: Element): Edges[] {
  const { body, documentElement: root } = document;
  // The viewport takes the body's overflow unless the root has one.
  const page = getComputedStyle(root).overflow === 'visible' ? body : root;
  const areas: Edges[] = [];
  let position = 'static';
  for (const box of ancestors(element).filter((node) => node instanceof Element)) {
    if (box === page) break;
    const style = getComputedStyle(box);
    if (holds(style, position)) {
      const clips = box !== element && style.overflow !== 'visible' && style.display !== 'inline';
      if (clips) areas.push(clipArea(box, style));
      position = style.position;
    }
    if (matches(box, ':modal,:popover-open')) break;
  }
  return areas;
}

function clipArea(box: Element, { overflowX, overflowY }: CSSStyleDeclaration): Edges {
  const { left, right, top, bottom } = unshadowed(box).getBoundingClientRect();
  return {
    ...(overflowX === 'visible' ? { left: -Infinity, right: Infinity } : { left, right }),
    ...(overflowY === 'visible' ? { top: -Infinity, bottom: Infinity } : { top, bottom }),
  };
}

/** Scrolls to `element`, if none of it is in sight. */
export function reveal(element: Element): void {
  const areas = [...clipAreasOf(element), layoutViewport()];
  if (isInside(element.getBoundingClientRect(), areas)) return;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}

/** Scrolls to the option or the control that has the keys, if it is in `surface`. */
export function revealActive(surface: HTMLElement): void {
  const focused = activeElement();
  const active = unshadowed(focused)?.ariaActiveDescendantElement ?? focused;
  if (contains(surface, active)) unshadowed(active)?.scrollIntoView({ block: 'nearest' });
}
