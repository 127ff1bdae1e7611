/** The values as rules and checks are given them, with a note of who has read which. */
import { isThenable } from '../async/latest-task.js';
import { copy, isData, isSame } from './data.js';
import type { FormValues } from './field.js';

/** A rule or a check. */
export interface Reader {
  /** Something that it has read has changed. */
  onChange(): void;
}

/** A value that has no fields inside it. */
interface Leaf {
  value: unknown;
  /** The copy that readers get, and may do anything to. */
  lent?: { value: unknown } | undefined;
  changedAt: number;
  readonly readers: Set<Reader>;
}

/** An object or an array that has fields inside it. */
interface Branch {
  readonly isList: boolean;
  readonly entries: Map<string, Branch | Leaf>;
}

/** An object of getters over the values. A proxy would be cheaper, but cannot be sent to a worker. */
interface View {
  readonly values: FormValues;
  /** Those who may still read from it. A read after an `await` counts for them all. */
  readonly holders: Set<Reader>;
  /** What they have assigned to it, as `sort()` does. */
  readonly assigned: Map<Branch | Leaf, unknown>;
}

interface Run {
  readonly startedAt: number;
  readonly view: View;
  readonly read: Leaf[];
}

/** Each async reader has a view to itself until there are this many getters. Then they share. */
const MOST_GETTERS = 100_000;

const isLeaf = (node: Branch | Leaf): node is Leaf => 'readers' in node;

export class WatchedValues {
  /** How often a value has been read. */
  reads = 0;

  #root: Branch = { isList: false, entries: new Map() };
  #leaves = new Map<string, Leaf>();
  #views: View[] = [];
  #turn = 0;
  #changes = 0;
  readonly #runs = new Map<Reader, Run>();
  #running: Reader | undefined;

  /** Changes one value. Returns `false` if there is none of that name, which takes `replace()`. */
  set(name: string, value: unknown): boolean {
    const leaf = this.#leaves.get(name);
    if (leaf) this.#change(leaf, value);
    return !!leaf;
  }

  /** Changes all values. `branches` are the names of the objects that have fields inside them. */
  replace(values: FormValues, branches: ReadonlySet<string>): void {
    const leaves = new Map<string, Leaf>();
    let hasOtherKeys = false;
    const merge = (node: Branch | Leaf | undefined, value: unknown, name: string) => {
      if (name && !(branches.has(name) && isData(value))) {
        const leaf = node && isLeaf(node) ? node : this.#newLeaf();
        this.#change(leaf, value);
        leaves.set(name, leaf);
        return leaf;
      }
      const isList = Array.isArray(value);
      const former = node && !isLeaf(node) && node.isList === isList ? node : undefined;
      const branch: Branch = former ?? { isList, entries: new Map() };
      const keys = Object.keys(value as FormValues);
      for (const key of keys) {
        // No field's name has an empty part, so a key with a dot is not taken for a field.
        const part = key.replaceAll('.', '..') || '.';
        const entry = branch.entries.get(key);
        const next = merge(entry, (value as FormValues)[key], name ? `${name}.${part}` : part);
        if (next === entry) continue;
        hasOtherKeys = true;
        branch.entries.set(key, next);
      }
      if (branch.entries.size > keys.length) {
        hasOtherKeys = true;
        const kept = new Set(keys);
        for (const key of branch.entries.keys()) if (!kept.has(key)) branch.entries.delete(key);
      }
      return branch;
    };
    merge(this.#root, values, '');
    this.#leaves = leaves;
    if (!(hasOtherKeys as boolean)) return;
    // Nothing tells who has looked at the keys, or for one that was not there.
    this.#views = [];
    for (const reader of this.#runs.keys()) reader.onChange();
  }

  /** Calls `read`. From then on `reader` hears of a change to what that has read, also after an `await`. */
  watch<Answer>(reader: Reader, read: (values: FormValues) => Answer): Answer {
    this.forget(reader);
    const view = this.#freeView();
    const run = { startedAt: this.#changes, view, read: [] };
    this.#runs.set(reader, run);
    view.holders.add(reader);
    view.assigned.clear();
    const release = (): void => {
      if (this.#runs.get(reader) === run) view.holders.delete(reader);
    };
    const outer = this.#running;
    this.#running = reader;
    let answer: Answer | undefined;
    try {
      return (answer = read(view.values));
    } finally {
      this.#running = outer;
      if (answer instanceof Promise) answer.then(release, release);
      // Another kind of thenable may do its work anew each time it is asked.
      else if (!isThenable(answer)) release();
    }
  }

  forget(reader: Reader): void {
    const run = this.#runs.get(reader);
    if (!run) return;
    this.#runs.delete(reader);
    run.view.holders.delete(reader);
    for (const leaf of run.read) leaf.readers.delete(reader);
  }

  #newLeaf(): Leaf {
    return { value: undefined, changedAt: this.#changes, readers: new Set() };
  }

  #change(leaf: Leaf, value: unknown): void {
    if (isSame(leaf.value, value)) return;
    leaf.value = copy(value);
    leaf.lent = undefined;
    leaf.changedAt = ++this.#changes;
    for (const reader of leaf.readers) reader.onChange();
  }

  #read(leaf: Leaf, view: View): unknown {
    this.reads++;
    const isInRun = this.#running && view.holders.has(this.#running);
    for (const reader of isInRun ? [this.#running as Reader] : view.holders) {
      const run = this.#runs.get(reader) as Run;
      if (leaf.readers.has(reader)) continue;
      leaf.readers.add(reader);
      run.read.push(leaf);
      // It may have been asked for the sake of the value that this one has replaced.
      if (leaf.changedAt > run.startedAt) reader.onChange();
    }
    return (leaf.lent ??= { value: copy(leaf.value) }).value;
  }

  #freeView(): View {
    const views = this.#views;
    const free = views.find(({ holders }) => !holders.size);
    if (free) return free;
    if (views.length * this.#leaves.size >= MOST_GETTERS) {
      return views[this.#turn++ % views.length] as View;
    }
    const view: View = { values: {}, holders: new Set(), assigned: new Map() };
    this.#addGetters(view.values, this.#root, view);
    views.push(view);
    return view;
  }

  #addGetters(object: object, branch: Branch, view: View): object {
    for (const [key, node] of branch.entries) {
      let inner: object | undefined;
      const read = (): unknown =>
        isLeaf(node)
          ? this.#read(node, view)
          : (inner ??= this.#addGetters(node.isList ? [] : {}, node, view));
      Object.defineProperty(object, key, {
        enumerable: true,
        get: () => (view.assigned.has(node) ? view.assigned.get(node) : read()),
        set: (value) => view.assigned.set(node, value),
      });
    }
    return object;
  }
}
