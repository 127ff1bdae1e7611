import { regroup, setChecked } from '../../checkable/internal.js';
import { ancestors } from '../../dom/composed-tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import type { SashRadio } from './radio.js';

const sets = new WeakMap<Node, Map<string, RadioSet>>();

/** HTML's radio button group: radio buttons of which one at most is checked. */
export class RadioSet {
  /** The set for a name in a group element, a form or a tree. */
  static of(owner: Node, name: string): RadioSet {
    const named = sets.get(owner) ?? new Map<string, RadioSet>();
    const set = named.get(name) ?? new RadioSet();
    sets.set(owner, named.set(name, set));
    return set;
  }

  checked: SashRadio | undefined;
  readonly #members = new Set<SashRadio>();
  readonly #requiring = new Set<SashRadio>();
  #wasMissing = false;
  #arranging = false;

  /** Whether one must be checked, and none is. */
  get isMissing(): boolean {
    return !this.checked && this.#requiring.size > 0;
  }

  /** In tree order. */
  get members(): SashRadio[] {
    return [...this.#members].sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
  }

  /** Adds a radio button, or takes note of its new state. */
  update(radio: SashRadio, checked: boolean): void {
    const former = this.checked;
    this.#members.add(radio);
    if (radio.required) this.#requiring.add(radio);
    else this.#requiring.delete(radio);
    if (checked) this.checked = radio;
    else if (former === radio) this.checked = undefined;
    if (checked && former !== radio) former?.[setChecked](false);
    this.#changed(radio);
  }

  delete(radio: SashRadio): void {
    this.#members.delete(radio);
    this.#requiring.delete(radio);
    if (this.checked === radio) this.checked = undefined;
    this.#changed(radio);
  }

  /** Nothing tells of styles that hide the tab stop, so it is chosen again as Tab is pressed. */
  beforeTab(): void {
    this.#arrange(
      (radio) =>
        radio.checkVisibility({ visibilityProperty: true }) &&
        !ancestors(radio).some((node) => unshadowed(node as HTMLElement).inert),
    );
  }

  #changed(cause: SashRadio): void {
    if (this.#wasMissing !== this.isMissing) {
      this.#wasMissing = this.isMissing;
      for (const radio of this.#members) if (radio !== cause) radio[regroup]();
    }
    // Once for all that arrive together.
    if (this.#arranging) return;
    this.#arranging = true;
    queueMicrotask(() => {
      this.#arranging = false;
      this.#arrange(({ hidden }) => !hidden);
    });
  }

  /** Each native input is alone in its shadow root, so it is told its place among the others. */
  #arrange(shows: (radio: SashRadio) => boolean): void {
    const shown = this.members.filter(shows);
    const usable = shown.filter(({ isUsable }) => isUsable);
    const stop = usable.find((radio) => radio === this.checked) ?? usable[0];
    shown.forEach((radio, index) => {
      radio.place(index + 1, shown.length, radio === stop);
    });
  }
}
