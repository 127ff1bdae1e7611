/** Passes what names and describes a host on to the native control in its shadow root. */
import { Throttle } from '../async/throttle.js';
import { forwardAria, refer } from '../dom/aria.js';
import { setAttribute } from '../dom/attributes.js';
import { unshadowed } from '../dom/unshadowed.js';

const labelsByRoot = new Map<Node, Map<Element | null, Element[]>>();

/** Reading `labels` searches the whole tree. Controls that arrive together share one search. */
function labelsOnArrival(host: Element): Element[] {
  const root = host.getRootNode() as Document;
  if (!labelsByRoot.has(root)) {
    labelsByRoot.set(
      root,
      Map.groupBy(root.querySelectorAll('label'), ({ control }) => control),
    );
    queueMicrotask(() => labelsByRoot.delete(root));
  }
  return labelsByRoot.get(root)?.get(host) ?? [];
}

const parsed = new Set<() => void>();
const newlyParsed = new Set<() => void>();

const afterParsed = /* @__PURE__ */ new Throttle(() => {
  for (const forward of newlyParsed) forward();
  newlyParsed.clear();
});

function finishParsing(): void {
  labelsByRoot.clear();
  newlyParsed.clear();
  for (const forward of parsed) forward();
  parsed.clear();
}

/**
 * Calls back soon, and again once the page has been parsed. Microtasks run between any two elements
 * that the parser makes, so a throttle lets them share their search. Returns the undo.
 */
function whileParsing(forward: () => void): () => void {
  // The same listener is added only once.
  document.addEventListener('DOMContentLoaded', finishParsing, { once: true });
  parsed.add(forward);
  newlyParsed.add(forward);
  afterParsed.schedule(parsed.size);
  return () => {
    parsed.delete(forward);
    newlyParsed.delete(forward);
  };
}

/** The text of a label, less that of `host`, which may be inside it with a thousand options. */
export function labelText(label: Node, host: Element): string {
  const textOf = (node: Node & { hidden?: unknown; ariaHidden?: string; alt?: string }): string => {
    if (node instanceof Text) return node.data;
    const { hidden, ariaHidden, alt, childNodes } = unshadowed(node);
    if (node === host || hidden || ariaHidden === 'true') return '';
    return alt ?? [...childNodes].map(textOf).join('');
  };
  return textOf(label).trim();
}

/** Like `forwardAria`, for `labels` that are outside `host`, and may be around it. */
export function forwardLabels(
  host: Element,
  target: Element,
  labels: Element[],
  descriptions?: Element[],
): void {
  // A label around the host is given as text: by reference it would take in the hint as well.
  const beside = labels.filter((label) => !unshadowed(label).contains(host));
  forwardAria(host, target, beside, descriptions);
  setAttribute(target, 'title', host.getAttribute('title'));
  if (labels.length) target.ariaLabel ??= labels.map((label) => labelText(label, host)).join(' ');
}

/** What a button or a checkbox passes on, such as the states for a popover that it opens. */
const STATES = ['aria-expanded', 'aria-haspopup', 'aria-pressed', 'aria-current'];

/** The attributes that an element must observe for `forwardAriaStates` to stay current. */
export const FORWARDED_STATES = [...STATES, 'aria-controls'];

export function forwardAriaStates(host: Element, target: Element): void {
  for (const name of STATES) setAttribute(target, name, host.getAttribute(name));
  refer(target, 'Controls', host.ariaControlsElements ?? []);
}

export interface LabelOptions {
  /** The `<label>` elements that point at the host. */
  labels(): NodeList;
  /** Whether the host shows a label of its own, so that those do not name it. */
  hasOwnLabel(): boolean;
  /** Passes the host's ARIA on to its native control, with the labels that name it. */
  describe(labels: Element[]): void;
}

/** Keeps the name and the description of a native control in step with what is around its host. */
export class OuterLabels {
  readonly #host: Element;
  readonly #options: LabelOptions;
  /** Whether the first forwarding, which waits for the neighbours, has happened. */
  #hasForwarded = false;

  constructor(host: Element, options: LabelOptions) {
    this.#host = host;
    this.#options = options;
    // Nothing tells of a label or description that arrives later, so look again when it matters.
    host.addEventListener('focusin', this.#forward);
  }

  /** What the host refers to may be inserted just after it, or not be parsed yet. Returns the undo. */
  connected(): (() => void) | undefined {
    if (document.readyState === 'loading') return whileParsing(this.#forwardWithOthers);
    queueMicrotask(this.#hasForwarded ? this.#forward : this.#forwardWithOthers);
    return undefined;
  }

  rendered(): void {
    if (this.#hasForwarded) this.#forward();
  }

  readonly #forward = (): void => {
    this.#describe(() => [...this.#options.labels()] as Element[]);
  };

  readonly #forwardWithOthers = (): void => {
    this.#describe(() => labelsOnArrival(this.#host));
  };

  #describe(findLabels: () => Element[]): void {
    const [host, options] = [this.#host, this.#options];
    const mayHaveLabels = (host.id || host.closest('label')) && !options.hasOwnLabel();
    this.#hasForwarded = true;
    options.describe(mayHaveLabels ? findLabels() : []);
  }
}
