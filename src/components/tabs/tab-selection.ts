import { Selection } from '../../collection/selection.js';
import type { Tab } from '../../tablist/items.js';
import type { Address } from './address.js';
import { isUsable, type Pairs } from './pairs.js';

/** Decides which tab is selected. A value and a navigation both can, and the later one wins. */
export class TabSelection {
  /** The value that a script or the user has asked for. It holds while no tab has it. */
  wanted: string | undefined;

  readonly #address: Address;
  readonly #selection: Selection<Tab>;
  #followsAddress = true;

  constructor(address: Address, onChange: (tab: Tab, isSelected: boolean) => void) {
    this.#address = address;
    this.#selection = new Selection({ onChange });
  }

  get current(): Tab | undefined {
    return this.#selection.current;
  }

  /** With no value, it goes back to the default. `resolve()` then finds the tab. */
  want(value: string): void {
    this.wanted = value || undefined;
    this.#followsAddress = !value;
    if (!value) this.#selection.clear();
  }

  select(tab: Tab): void {
    this.wanted = tab.value || undefined;
    this.#followsAddress = false;
    this.#selection.set(tab, true);
  }

  /** Gives the next `resolve()` to the link that leads to where the user is. */
  followAddress(): void {
    this.#followsAddress = true;
  }

  /** Finds the selected tab among `pairs`. If it has gone, `former` knows its neighbours. */
  resolve(pairs: Pairs, former = pairs): void {
    const tab = this.#byAddress(pairs) ?? this.#byValue(pairs, former);
    if (tab) this.#selection.set(tab, true);
    else this.#selection.clear();
  }

  #byAddress(pairs: Pairs): Tab | undefined {
    if (!this.#followsAddress) return undefined;
    const link = this.#address.nearestOf(pairs.tabs);
    // A router knows that the user is not there. A server's value may know better than the URL.
    const isLeft = this.#address.router?.current && pairs.withValue(this.wanted ?? '')?.href;
    if (link || isLeft) this.wanted = undefined;
    return link;
  }

  #byValue(pairs: Pairs, former: Pairs): Tab | undefined {
    const { current, wanted } = this;
    if (wanted === undefined) return this.#keptOrNext(pairs, former);
    const named =
      current?.value === wanted && pairs.has(current) ? current : pairs.withValue(wanted);
    // Unless its tab has just gone, the value waits for one.
    if (named ?? (!current || former.withValue(wanted) !== current)) return named;
    const next = this.#keptOrNext(pairs, former);
    if (next) this.wanted = next.value || undefined;
    return next;
  }

  /** The selected tab, or else its neighbour, or else the first. Only the address selects a link. */
  #keptOrNext(pairs: Pairs, former: Pairs): Tab | undefined {
    const { current } = this;
    const isGone = current && !pairs.has(current);
    const candidates = [isGone ? former.neighbourOf(current, pairs) : current, ...pairs.tabs];
    return candidates.find((tab) => tab && !tab.href && isUsable(tab));
  }
}
