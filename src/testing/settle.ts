import { loads } from '../async/loads.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { routerStartedIn } from '../router/outlet.js';
import { nextFrame, nextTask, within } from './clock.js';
import { elementsIn } from './deep-query.js';

type Rendering = Element & { updateComplete?: Promise<unknown> };

/** An animation that is not an overlay's counts only if it is nearly over, unlike a progress bar. */
const LONGEST_TRANSITION = 1000;

const withInside = (root: ParentNode): Element[] => [
  ...(root instanceof Element ? [root] : []),
  ...elementsIn(root),
];

const isOverlay = (node: Node | undefined): boolean => matches(node, ':state(shown)');

/** Such an element would never render. */
const hasFailed = (element: Element): boolean =>
  !matches(element, ':defined') &&
  element.isConnected &&
  element.ownerDocument === document &&
  !!customElements.get(element.localName);

function isAnimating(element: Element): boolean {
  const inOverlay = isOverlay((unshadowed(element).getRootNode() as Partial<ShadowRoot>).host);
  return unshadowed(element)
    .getAnimations()
    .some(({ playState, effect }) => {
      const { endTime, localTime } = effect?.getComputedTiming() ?? {};
      const left = Number(endTime) - Number(localTime);
      return playState === 'running' && left < (inOverlay ? Infinity : LONGEST_TRANSITION);
    });
}

/** What is under way other than rendering, in words. */
function unfinished(elements: Set<Element>, page: Element[]): string | undefined {
  const all = [...elements];
  const load = [...loads()].find(({ for: waiter }) =>
    typeof waiter === 'string'
      ? all.some((each) => each.localName === waiter)
      : !waiter || elements.has(waiter),
  );
  if (load) return `${load.what} to load`;
  if ([...page, ...all].some((each) => routerStartedIn(each)?.pending)) {
    return `a navigation to end${all.some(isOverlay) ? ', which may be waiting for a dialog' : ''}`;
  }
  const moving = all.find(isAnimating);
  return moving && `an animation of <${unshadowed(moving).localName}> to end`;
}

/** Waits for each render, and tells of the first element that has asked for another meanwhile. */
async function renderOnce(
  elements: Iterable<Rendering>,
  onWait: (what: string) => void,
): Promise<boolean> {
  let isDone = true;
  for (const element of elements) {
    if (hasFailed(element)) {
      throw new Error(
        `The constructor of <${element.localName}> has thrown. The console has its error`,
      );
    }
    // Lit does not render an element before it is connected.
    const { isConnected, updateComplete } = unshadowed(element);
    const rendered = isConnected && updateComplete;
    if (!rendered) continue;
    onWait(`<${element.localName}> to render`);
    if ((await rendered) === false) isDone = false;
  }
  return isDone;
}

/**
 * Looks until it finds the same elements idle twice in a row, with a task between: that is when
 * a queued event has had its effect. With `isThorough` there is a frame between too.
 */
export function waitUntilStable(
  root: ParentNode,
  isThorough: boolean,
  timeout = 10_000,
): Promise<void> {
  let waitingFor = 'the page to stop changing';
  const look = async (signal: AbortSignal): Promise<void> => {
    let last: Set<Element> | undefined;
    while (!signal.aborted) {
      const page = elementsIn(document);
      // What a click opens is often outside the element that was clicked.
      const elements = new Set([root, ...page.filter(isOverlay)].flatMap(withInside));
      const isRendered = await renderOnce(elements, (what) => (waitingFor = what));
      const busy = isThorough ? unfinished(elements, page) : undefined;
      const isSame = last?.size === elements.size && [...last].every((each) => elements.has(each));
      if (isRendered && !busy && isSame) return;
      if (isRendered) waitingFor = busy ?? 'the page to stop changing';
      last = isRendered && !busy ? elements : undefined;
      if (isThorough) await nextFrame();
      await nextTask();
    }
  };
  return within(timeout, look, () => new Error(`Waited ${timeout} ms for ${waitingFor}`));
}

/**
 * Resolves once all in `root` has rendered and loaded, no router is navigating, and no overlay is
 * moving. It rejects if a render throws, or after `timeout` milliseconds with what it waited for.
 */
export async function settle(
  root: ParentNode = document,
  { timeout }: { timeout?: number } = {},
): Promise<void> {
  if (!(root as Partial<ParentNode> | null)?.children) {
    throw new TypeError('settle() takes an element or a root');
  }
  await waitUntilStable(root, true, timeout);
}
