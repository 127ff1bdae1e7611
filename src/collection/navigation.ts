/** The keys that move among items, as the WAI-ARIA Authoring Practices list them. */
import type { Typeahead } from './typeahead.js';

/** `forward` and `backward` go along a line of text, so their arrows swap in right-to-left text. */
export type Move =
  'up' | 'down' | 'backward' | 'forward' | 'start' | 'end' | 'page-up' | 'page-down';

const MOVES = /* @__PURE__ */ new Map<string, Move>([
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['ArrowLeft', 'backward'],
  ['ArrowRight', 'forward'],
  ['Home', 'start'],
  ['End', 'end'],
  ['PageUp', 'page-up'],
  ['PageDown', 'page-down'],
]);

/** The move that a key stands for. `within` is the element whose direction of text counts. */
export function moveOf({ key }: { key: string }, within?: Element): Move | undefined {
  const move = MOVES.get(key);
  if (move !== 'backward' && move !== 'forward') return move;
  const isMirrored = !!within && getComputedStyle(within).direction === 'rtl';
  return (move === 'forward') === isMirrored ? 'backward' : 'forward';
}

export interface ListRules {
  /** Which arrows move. The default is `vertical`. */
  orientation?: 'vertical' | 'horizontal' | 'both';
  /** Whether the arrows go round from one end to the other. */
  wrap?: boolean;
  /** Whether Home and End move. The default is that they do. */
  ends?: boolean;
  /** How many items Page Up and Page Down move by. The default is that they do not. */
  page?: number;
}

/** How many items a move goes by, or 0 if the list has no use for it. */
export function stepsOf(move: Move | undefined, rules: ListRules): number {
  const { orientation = 'vertical', ends = true, page = 0 } = rules;
  const down = orientation === 'horizontal' ? 0 : 1;
  const forward = orientation === 'vertical' ? 0 : 1;
  const end = ends ? Infinity : 0;
  const steps: Record<Move, number> = {
    down,
    up: -down,
    forward,
    backward: -forward,
    end,
    start: -end,
    'page-down': page,
    'page-up': -page,
  };
  return (move && steps[move]) || 0;
}

/** The item that is `steps` from `current`. With no current item, the first step enters at an end. */
export function itemAfter<Item>(
  items: readonly Item[],
  current: Item | undefined,
  steps: number,
  { wrap }: ListRules = {},
): Item | undefined {
  const { length } = items;
  const index = current === undefined ? -1 : items.indexOf(current);
  const to = (index < 0 && steps < 0 ? length : index) + steps;
  const goesRound = wrap && Math.abs(steps) === 1;
  return items[goesRound ? (to + length) % length : Math.max(0, Math.min(to, length - 1))];
}

export interface ListNavigationOptions<Item> {
  /** The items that the keys can get to, in order. */
  items(): readonly Item[];
  rules(): ListRules;
  /** Lets letters find an item by its label. */
  typeahead?: Item extends { label: string } ? Typeahead : never;
  /** Gives the item focus, or makes it the active descendant. */
  onMove(item: Item): void;
}

/** Moves among the items of a list by the keys. */
export class ListNavigation<Item> {
  readonly #host: Element;
  readonly #options: ListNavigationOptions<Item>;

  constructor(host: Element, options: ListNavigationOptions<Item>) {
    this.#host = host;
    this.#options = options;
  }

  /** Acts on a `keydown` while `current` has focus. Tells whether the key was one for moving. */
  handleKey(event: KeyboardEvent, current: Item | undefined): boolean {
    if (this.#search(event, current)) return true;
    if (event.altKey || event.ctrlKey || event.metaKey) return false;
    const rules = this.#options.rules();
    const steps = stepsOf(moveOf(event, this.#host), rules);
    if (!steps) return false;
    const item = itemAfter(this.#options.items(), current, steps, rules);
    if (item !== undefined) this.#options.onMove(item);
    return true;
  }

  #search(event: KeyboardEvent, current: Item | undefined): boolean {
    const { typeahead } = this.#options;
    if (!typeahead?.takes(event)) {
      if (event.key !== 'Shift') typeahead?.end();
      return false;
    }
    type Labelled = Item & { label: string };
    const items = this.#options.items() as Labelled[];
    const found = typeahead.find(event, items, current as Labelled | undefined);
    if (found) this.#options.onMove(found);
    // A space that is part of no label is left to choose the item.
    else if (event.key === ' ') typeahead.end();
    return !!found || event.key !== ' ';
  }
}
