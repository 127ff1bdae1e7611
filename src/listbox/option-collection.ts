/** What code that is written for a native `<select>` does with its options. */
import { MOST_OPTIONS } from '../form/values.js';
import type { Choice, OptionData } from './choice.js';
import type { Choices } from './choices.js';
import { ElementChoice, isGroup, isOption, type OptionElement } from './option-elements.js';

/** An array of options, with the members of `HTMLOptionsCollection`. */
export type OptionCollection = readonly OptionData[] & {
  /** A lower number removes the options past it, and a higher one adds blank ones. */
  length: number;
  selectedIndex: number;
  item(index: number): OptionData | null;
  /** The element with this id or name. */
  namedItem(name: string): OptionData | null;
  /** Inserts an option or a group, before an element or a place, or else at the end. */
  add(element: HTMLElement, before?: Element | number | null): void;
  remove(index: number): void;
};

interface SelectedOption {
  readonly value: string;
  readonly label: string;
}

/** An array of the selected options, with the members of `HTMLCollection`. */
export type SelectedOptions = readonly SelectedOption[] & {
  item(index: number): SelectedOption | null;
  namedItem(name: string): SelectedOption | null;
};

const indexIn = (key: string | symbol): number | undefined =>
  typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;

export function elementOf(choice: Choice | undefined): OptionElement | null {
  return choice instanceof ElementChoice ? choice.data : null;
}

export function namedOption(choices: readonly Choice[], name: string): OptionElement | null {
  const isNamed = (option: OptionElement | null): boolean =>
    !!name && (option?.id === name || option?.getAttribute('name') === name);
  return choices.map(elementOf).find(isNamed) ?? null;
}

/** Adds members that a loop, a copy or a comparison of the array does not see. */
function withMembers<Members extends object>(array: readonly unknown[], members: Members): Members {
  for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    // It fails in silence on an array that is frozen.
    Reflect.defineProperty(array, key, { ...member, enumerable: false });
  }
  return array as Members;
}

export function toSelectedOptions(chosen: readonly Choice[]): SelectedOptions {
  const options = chosen.map((choice) => elementOf(choice) ?? choice);
  return withMembers(options, {
    item: (index: number) => options[index >>> 0] ?? null,
    namedItem: (name: string) => namedOption(chosen, name),
  }) as SelectedOptions;
}

const liveViews = new WeakSet<readonly OptionData[]>();

/** Edits a list's options as the methods of `<select>` do, and gives its `options`. */
export class OptionsEditor {
  readonly #choices: Choices;
  readonly #select: { selectedIndex: number };
  #live: OptionCollection | undefined;
  /** The application's own array, with its length as of when `options` last gave it out. */
  #lent: { data: readonly OptionData[]; length: number } | undefined;
  /** Whether that was just now. Later on, an application shortens its array for reasons of its own. */
  #isLending = false;

  constructor(select: { selectedIndex: number }, choices: Choices) {
    this.#select = select;
    this.#choices = choices;
  }

  /** The very array that `options` was given, or else a live view of the children. */
  get options(): OptionCollection {
    this.sync();
    const { data } = this.#choices;
    if (!data) {
      liveViews.add((this.#live ??= this.#createLiveView()));
      return this.#live;
    }
    if (!this.#isLending) {
      this.#isLending = true;
      queueMicrotask(() => {
        this.sync();
        this.#isLending = false;
      });
    }
    this.#lent = { data, length: data.length };
    return withMembers(data, OptionsEditor.#membersOf(new WeakRef(this))) as OptionCollection;
  }

  /** The live view of a select's children is copied, or it would go on following that select. */
  assign(data: readonly OptionData[] | undefined): void {
    this.#choices.data = data && liveViews.has(data) ? [...data] : data;
    this.#lent = undefined;
  }

  sync(): void {
    if (this.#isLending) this.#takeNewLength();
  }

  /** Takes in an `options.length = …` on an array of data, which nothing tells of. */
  #takeNewLength(): void {
    const lent = this.#lent;
    if (lent && lent.data === this.#choices.data && lent.data.length < lent.length) {
      lent.length = lent.data.length;
      const kept = new Set(lent.data);
      this.#choices.remove(this.#choices.items.filter(({ data }) => !kept.has(data)));
    }
  }

  add(element: HTMLElement, before?: Element | number | null): void {
    this.#takeNewLength();
    const { host } = this.#choices;
    if (!(element instanceof Element) || !(isOption(element) || isGroup(element))) {
      throw new TypeError(
        `<${host.localName}>: add() takes a sash-option, a sash-option-group, or a native option or optgroup`,
      );
    }
    const isElement = before instanceof Element;
    if (isElement && !host.contains(before))
      throw new DOMException(
        `<${host.localName}>: add() got an element that is not in it`,
        'NotFoundError',
      );
    const next = isElement ? before : before != null && elementOf(this.#choices.at(before | 0));
    if (next) next.before(element);
    else host.append(element);
    this.#choices.sync();
  }

  remove(index: number): void {
    this.sync();
    const choice = this.#choices.at(index | 0);
    if (!choice) return;
    // A loop may be waiting for the array that it has just been given to get shorter.
    const lent = this.#isLending ? (this.#lent?.data as OptionData[] | undefined) : undefined;
    const place = lent && !Object.isFrozen(lent) ? lent.indexOf(choice.data) : -1;
    if (place >= 0) lent?.splice(place, 1);
    this.#choices.remove([choice]);
  }

  resize(length: number): void {
    this.sync();
    const choices = this.#choices;
    const { size } = choices;
    const wanted = length >>> 0;
    if (wanted > MOST_OPTIONS) return;
    const surplus = Array.from({ length: size - wanted }, (_, index) => choices.at(wanted + index));
    if (surplus.length) choices.remove(surplus as Choice[]);
    for (let count = size; count < wanted; count++) this.add(document.createElement('option'));
  }

  /** `options[index] = option`, where `null` removes. */
  #put(index: number, option: HTMLElement | null): void {
    const former = this.#choices.at(index);
    if (option && option === elementOf(former)) return;
    if (option && !former) this.resize(index);
    if (option) this.add(option, index);
    if (former) this.#choices.remove([former]);
  }

  /** Weakly, since the application's array may outlive the select. */
  static #membersOf(editor: WeakRef<OptionsEditor>): Partial<OptionCollection> {
    const use = <Result>(action: (editor: OptionsEditor) => Result): Result | undefined => {
      const current = editor.deref();
      return current && action(current);
    };
    return {
      get selectedIndex() {
        return use((each) => each.#select.selectedIndex) ?? -1;
      },
      set selectedIndex(index) {
        use((each) => (each.#select.selectedIndex = index));
      },
      item: (index) => use((each) => each.#choices.at(index >>> 0)?.data) ?? null,
      namedItem: (name) => use((each) => namedOption(each.#choices.all, name)) ?? null,
      add: (element, before) => editor.deref()?.add(element, before),
      remove: (index) => editor.deref()?.remove(index),
    };
  }

  /** An array's own methods run on a copy, so that a loop over it may remove options. */
  #createLiveView(): OptionCollection {
    const choices = this.#choices;
    const copy = (): OptionData[] => choices.all.map(({ data }) => data);
    const members = withMembers([], OptionsEditor.#membersOf(new WeakRef(this)));
    const read = (key: string | symbol): unknown => {
      const index = indexIn(key);
      if (index !== undefined) return choices.at(index)?.data;
      if (key === 'length') return choices.size;
      const member: unknown = Reflect.get(members, key);
      const isArrays = typeof member === 'function' && key !== 'constructor' && key in [];
      return isArrays ? (...args: unknown[]): unknown => member.apply(copy(), args) : member;
    };
    const hasIndex = (key: string | symbol): boolean => (indexIn(key) ?? Infinity) < choices.size;
    return new Proxy(members as OptionCollection, {
      get: (_, key) => read(key),
      has: (target, key) => hasIndex(key) || key in target,
      ownKeys: (target) => [...Object.keys(copy()), ...Reflect.ownKeys(target)],
      getOwnPropertyDescriptor: (target, key) =>
        hasIndex(key)
          ? { value: read(key), enumerable: true, writable: true, configurable: true }
          : Reflect.getOwnPropertyDescriptor(target, key),
      set: (target, key, value) => {
        const index = indexIn(key);
        if (index !== undefined) this.#put(index, value as HTMLElement | null);
        else if (key === 'length') this.resize(value as number);
        else return Reflect.set(target, key, value);
        return true;
      },
    });
  }
}
