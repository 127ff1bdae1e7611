/** Which children one stage replaces, and the stubs that it has made. */
import type { Stubber } from './intercept.js';
import { StubFactory } from './stub.js';

export type StubTarget = string | CustomElementConstructor;

function tagOf(target: StubTarget): string {
  const tag =
    typeof target === 'function'
      ? (customElements.getName(target) ?? (target as { tagName?: string }).tagName)
      : target;
  if (typeof tag === 'string' && tag.includes('-')) return tag.toLowerCase();
  const name = typeof target === 'function' ? target.name : target;
  throw new TypeError(
    `stage(): the stub "${name}" is neither a custom element's tag nor its class`,
  );
}

export class Stubbing extends StubFactory implements Stubber {
  /** Set while the template is mounted, until its first element has been made. */
  #awaitsElement = false;
  /** The same, until its outermost custom elements have been made. */
  #awaitsSubjects = false;
  readonly #tags: Set<string>;
  readonly #shallow: boolean;

  constructor(stubs: readonly StubTarget[], shallow: boolean) {
    super();
    if (!Array.isArray(stubs)) throw new TypeError('stage(): stubs must be an array of tags');
    this.#tags = new Set(stubs.map(tagOf));
    this.#shallow = shallow;
  }

  get isNeeded(): boolean {
    return this.#shallow || !!this.#tags.size;
  }

  /** Runs `mount`, and spares what it makes first: that is what is being tested. */
  sparing(mount: () => void): void {
    this.#awaitsElement = this.#awaitsSubjects = true;
    mount();
    this.#awaitsElement = this.#awaitsSubjects = false;
  }

  pick(candidates: Element[], first?: Element): Element[] {
    const staged = this.#awaitsElement ? first : undefined;
    if (first) this.#awaitsElement = false;
    const isSubject = (element: Element): boolean =>
      !candidates.some((other) => other !== element && other.contains(element));
    const subjects = this.#awaitsSubjects ? candidates.filter(isSubject) : [];
    if (subjects.length) this.#awaitsSubjects = false;
    return candidates.filter((each) =>
      this.#tags.has(each.localName) ? each !== staged : this.#shallow && !subjects.includes(each),
    );
  }
}
