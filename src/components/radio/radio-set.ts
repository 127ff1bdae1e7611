import { FEW_ITEMS, Throttle } from '../../async/throttle.js';
import { groupOf, membersOf, regroup, setChecked } from '../../checkable/internal.js';
import type { Group, Member } from '../../checkable/members.js';
import { Selection } from '../../collection/selection.js';
import { setAttribute } from '../../dom/attributes.js';
import { ancestors } from '../../dom/composed-tree.js';
import { isTab, listen, shared, undoAll } from '../../dom/events.js';
import { unshadowed } from '../../dom/unshadowed.js';

export interface Radio extends Member {
  readonly name: string;
  readonly form: HTMLFormElement | null;
  readonly required: boolean;
  [setChecked](checked: boolean): void;
}

/** A radio button as it has been rendered. */
export interface Rendered {
  input: HTMLInputElement;
  isDisabled: boolean;
}

/** What the radio buttons of a set have in common: a group element, or a name in a form or a tree. */
interface Address {
  owner: Node;
  name: string;
}

function addressOf(radio: Radio): Address {
  const { name, [groupOf]: group } = radio;
  if (group || !name) return { owner: group ?? radio, name: '' };
  return { owner: radio.form ?? radio.getRootNode(), name };
}

/** Whether only its name and a tree outside a document make its set. No callback tells of those. */
export function isInDetachedSet(radio: Radio): boolean {
  return !radio.isConnected && !!radio.name && !radio.form && !radio[groupOf];
}

const setsByOwner = new WeakMap<Node, Map<string, RadioSet>>();
const setByRadio = new WeakMap<Radio, RadioSet>();

/** HTML's radio button group: radio buttons of which one at most is checked. */
export class RadioSet {
  /** The set that a radio button was in at its last render. */
  static holding(radio: Radio): RadioSet | undefined {
    return setByRadio.get(radio);
  }

  /** Whether a render would put it into another set. */
  static isMisplaced(radio: Radio): boolean {
    const { owner, name } = addressOf(radio);
    const set = setByRadio.get(radio);
    return !set || set !== setsByOwner.get(owner)?.get(name);
  }

  /** Takes note of a radio button's place and state, and returns its set. */
  static update(radio: Radio, rendered: Rendered): RadioSet {
    const former = setByRadio.get(radio);
    if (former && RadioSet.isMisplaced(radio)) former.#delete(radio);
    const address = addressOf(radio);
    const named = setsByOwner.get(address.owner) ?? new Map<string, RadioSet>();
    const set = named.get(address.name) ?? new RadioSet(address);
    setsByOwner.set(address.owner, named.set(address.name, set));
    setByRadio.set(radio, set);
    set.#set(radio, rendered);
    return set;
  }

  readonly #address: Address;
  readonly #radios = new Map<Radio, Rendered>();
  readonly #requiring = new Set<Radio>();
  readonly #checked = new Selection<Radio>({
    onChange: (radio, isChecked) => {
      if (!isChecked && this.#radios.get(radio)?.input.checked) radio[setChecked](false);
    },
  });
  readonly #arrangement = new Throttle(() => {
    this.arrange(({ hidden }) => !hidden);
  });
  #wasMissing = false;

  private constructor(address: Address) {
    this.#address = address;
  }

  get checked(): Radio | undefined {
    return this.#checked.current;
  }

  /** Whether one must be checked, and none is. */
  get isMissing(): boolean {
    return !this.#checked.size && this.#requiring.size > 0;
  }

  /** The others in tree order, from behind `radio` and round to before it. */
  othersAfter(radio: Radio): Radio[] {
    const all = this.#inOrder();
    const index = all.indexOf(radio);
    return [...all.slice(index + 1), ...all.slice(0, index)];
  }

  uncheckOthers(radio: Radio): void {
    this.#checked.multiple = false;
    this.#checked.set(radio, true);
  }

  /** Each native input is alone in its shadow root, so it is told its place among the others. */
  arrange(shows: (radio: Radio) => boolean): void {
    const shown = this.#inOrder()
      .filter(shows)
      .flatMap((radio) => this.#radios.get(radio) ?? []);
    const usable = shown.filter(({ isDisabled }) => !isDisabled);
    const tabStop = usable.find(({ input }) => input.checked) ?? usable[0];
    shown.forEach(({ input }, index) => {
      setAttribute(input, 'aria-posinset', String(index + 1));
      setAttribute(input, 'aria-setsize', String(shown.length));
      setAttribute(input, 'tabindex', input === tabStop?.input ? null : '-1');
      input.toggleAttribute('data-last', index === shown.length - 1);
    });
  }

  #set(radio: Radio, rendered: Rendered): void {
    this.#radios.set(radio, rendered);
    if (radio.required) this.#requiring.add(radio);
    else this.#requiring.delete(radio);
    // As in HTML, one that is inserted there stays checked beside another.
    this.#checked.multiple = isInDetachedSet(radio);
    this.#checked.set(radio, rendered.input.checked);
    this.#changed(radio);
  }

  #delete(radio: Radio): void {
    this.#radios.delete(radio);
    this.#requiring.delete(radio);
    this.#checked.set(radio, false);
    if (this.#radios.size) this.#changed(radio);
    else setsByOwner.get(this.#address.owner)?.delete(this.#address.name);
  }

  #changed(cause: Radio): void {
    if (this.#wasMissing !== this.isMissing) {
      this.#wasMissing = this.isMissing;
      for (const radio of this.#radios.keys()) if (radio !== cause) radio[regroup]();
    }
    this.#arrangement.schedule(this.#radios.size);
  }

  #inOrder(): Radio[] {
    const { owner, name } = this.#address;
    const radios = [...this.#radios.keys()];
    // To compare two may take a pass over their siblings, so many are picked from one walk.
    if (radios.length <= FEW_ITEMS) {
      return radios.sort((a, b) =>
        b.compareDocumentPosition(a) & Node.DOCUMENT_POSITION_FOLLOWING ? 1 : -1,
      );
    }
    const candidates = name
      ? unshadowed(unshadowed(owner).getRootNode() as Element).querySelectorAll('[name]')
      : (owner as Group)[membersOf].all;
    return ([...candidates] as Radio[]).filter((each) => this.#radios.has(each));
  }
}

const connectedRadios = new Set<Radio>();

function isReachable(radio: Radio): boolean {
  return (
    radio.checkVisibility({ visibilityProperty: true }) &&
    !ancestors(radio).some((node) => unshadowed(node as HTMLElement).inert)
  );
}

const watchTab = /* @__PURE__ */ shared((top: Window) => {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isTab(event)) return;
    const sets = new Set([...connectedRadios].map((radio) => setByRadio.get(radio)));
    for (const set of sets) set?.arrange(isReachable);
  };
  return listen(top, 'keydown', onKeyDown, true);
});

/**
 * Nothing tells of styles that hide the tab stop, so it is chosen again as Tab is pressed. Returns
 * what stops that for this radio button.
 */
export function arrangeBeforeTab(radio: Radio): () => void {
  connectedRadios.add(radio);
  return undoAll(watchTab(window), () => connectedRadios.delete(radio));
}
