/** What a group knows of its checkboxes or radio buttons, and how they find it. */
import { ChildItems, type ItemChanges } from '../collection/child-items.js';
import { boundaryAround, boundaryBehindSlot, type ItemKind } from '../collection/item-kind.js';
import { Selection } from '../collection/selection.js';
import { readAttribute } from '../element/internal.js';
import type { CancellableClick } from './cancellable-click.js';
import { GroupChoice } from './group-choice.js';
import { checkableType, groupOf, membersOf, memberType, regroup } from './internal.js';

export type CheckableType = 'checkbox' | 'radio';

export interface Member extends HTMLElement {
  readonly value: string;
  readonly [checkableType]: CheckableType;
  readonly [groupOf]: Group | undefined;
  [regroup](): void;
}

interface Host extends HTMLElement {
  readonly disabled: boolean;
  readonly defaultValue: string;
  readonly [memberType]: CheckableType;
  [readAttribute](name: string): string | null;
}

export interface Group extends Host {
  readonly [membersOf]: Members;
}

/** What a checked member adds to the value of its group, and to what that submits. */
export interface Contribution {
  value: string;
  isSubmitted: boolean;
}

function kindOf(type: CheckableType): ItemKind<Member> {
  return {
    key: Symbol.for(`sash.${type}Members`),
    isItem: (element): element is Member => (element as Partial<Member>)[checkableType] === type,
    isBoundary: (element) => (element as Partial<Group>)[memberType] === type,
  };
}

export const MEMBERS: Record<CheckableType, ItemKind<Member>> = {
  checkbox: /* @__PURE__ */ kindOf('checkbox'),
  radio: /* @__PURE__ */ kindOf('radio'),
};

/** The nearest group that takes the member's type. A slot may pass it on to one in a shadow root. */
export function findGroup(member: Member): Group | undefined {
  const kind = MEMBERS[member[checkableType]];
  const group = boundaryBehindSlot(member, kind) ?? boundaryAround(member, kind);
  return (group as Group | null) ?? undefined;
}

export interface MembersOptions {
  /** What the members contribute has changed. */
  onChange(): void;
  /** The user has changed a member. */
  onEdit(): void;
}

/** The members of a group. Each tells of its own changes, so that one costs constant work. */
export class Members<Item extends Member = Member> {
  readonly choice: GroupChoice;
  /** The latest click on a member. */
  click: CancellableClick | undefined;

  readonly #host: Host;
  readonly #options: MembersOptions;
  readonly #children: ChildItems<Item>;
  /** Those that have rendered as members. */
  readonly #joined = new Map<Item, Contribution | undefined>();
  readonly #checked = new Selection<Item>({ multiple: true });
  #hasChanged = false;
  #isBatching = false;

  constructor(host: Host, options: MembersOptions) {
    this.#host = host;
    this.#options = options;
    this.#children = new ChildItems(
      host,
      MEMBERS[host[memberType]] as ItemKind<Item>,
      this.#onChildrenChange,
    );
    this.choice = new GroupChoice(() =>
      host[readAttribute]('value') === null ? undefined : host.defaultValue,
    );
  }

  /** In tree order. */
  get all(): Item[] {
    return this.#children.all.filter((each) => this.#joined.has(each));
  }

  /** In tree order. */
  get checked(): Item[] {
    this.sync();
    return this.#checked.inOrderOf(this.#children.items);
  }

  get checkedValues(): string[] {
    return this.checked.map(({ value }) => value);
  }

  /** How many have told of themselves. Unlike `all`, it looks at no children. */
  get count(): number {
    return this.#joined.size;
  }

  /** The same for `checked`. */
  get checkedCount(): number {
    return this.#checked.size;
  }

  get isBatching(): boolean {
    return this.#isBatching;
  }

  has(member: Item): boolean {
    return this.#joined.has(member);
  }

  /** Takes in what nothing has told of: a cancelled click, or members that moved outside a document. */
  sync(): void {
    this.click?.settle();
    this.#children.sync();
  }

  /** Changes several members, with no `onChange`. */
  batch(change: () => void): void {
    const wasBatching = this.#isBatching;
    this.#isBatching = true;
    try {
      change();
    } finally {
      this.#isBatching = wasBatching;
    }
  }

  /** Adds a member, or takes note of its new state. One that is not checked contributes nothing. */
  set(member: Item, contribution: Contribution | undefined): void {
    const former = this.#joined.get(member);
    this.#joined.set(member, contribution);
    if (former?.value === contribution?.value && former?.isSubmitted === contribution?.isSubmitted)
      return;
    if (former) this.choice.count(former.value, -1);
    if (contribution) this.choice.count(contribution.value, 1);
    this.#checked.set(member, !!contribution);
    this.#hasChanged = true;
  }

  delete(member: Item): void {
    this.set(member, undefined);
    this.#joined.delete(member);
    // It may be this member's, which it would keep alive.
    this.click = undefined;
  }

  /**
   * Calls `onChange` if it is due. That is not part of `set`, since a radio button first has to
   * uncheck the former one.
   */
  notify(): void {
    if (!this.#hasChanged || this.#isBatching || this.#children.isSyncing) return;
    this.#hasChanged = false;
    this.#options.onChange();
  }

  /** The group has rendered, so `onChange` is not due. */
  rendered(): void {
    this.#hasChanged = false;
  }

  /** `checked` has been set on a member. In a batch it is the group that sets it. */
  scripted(): void {
    if (!this.#isBatching) this.choice.forget();
  }

  edited(): void {
    this.choice.keepChecked();
    this.#options.onEdit();
  }

  readonly #onChildrenChange = ({ added, removed, changed }: ItemChanges<Item>): void => {
    this.batch(() => {
      // Outside a document, or before the group was defined, nothing has told them.
      for (const member of [...removed, ...added]) {
        if (this.has(member) !== (findGroup(member) === this.#host)) member[regroup]();
      }
    });
    // Their order is that of the value.
    this.#hasChanged ||= [...added, ...changed].some((each) => this.#checked.has(each));
    this.notify();
  };
}
