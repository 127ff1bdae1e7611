/**
 * A write-back is an app setting a value that it has been given after the user's edit. This tells
 * one from a value of the app's own by what has been reported, edited and set, never by the time.
 */

/**
 * What a value that has been set is:
 *
 * - `new`: the app's own.
 * - `current`: the write-back of the latest edit.
 * - `late`: the write-back of an edit that has been followed by another, or by a `new` value.
 * - `undo`: a reported value, to which the app goes back on purpose.
 */
export type Cause = 'new' | 'current' | 'late' | 'undo';

interface Report<Value> {
  /** The number of the edit that made the value. */
  edit: number;
  value: Value;
  /** The very object that the app was given, which it may have changed since. */
  original: object | undefined;
}

/** An app that reads every edit and writes none back must not fill the memory. */
const MOST_REPORTS = 1000;

export class WriteBack<Value = string> {
  readonly #isSame: (a: Value, b: Value) => boolean;
  /** What the app has been given and has not written back, oldest first. */
  #reports: Report<Value>[] = [];
  /** Whether the app has been seen to write values back. */
  #isBound = false;
  /** Whether it has been seen to do so late, since its last value of its own. */
  #lags = false;
  #taskEnd: number | undefined;

  /** The number of the latest edit. The four below are such numbers too. */
  #edit = 0;
  /** The last edit that the app has written back. */
  #answered = 0;
  /** The last edit before the app set a value of its own. */
  #replaced = 0;
  /** The last edit before an undo. */
  #undone = 0;
  /** The edit since which the user has only made other choices in the same `field`. */
  #choosing: { since: number; field?: string } = { since: 0 };

  constructor(isSame: (a: Value, b: Value) => boolean = Object.is) {
    this.#isSame = isSame;
  }

  /** Whether the task in which `announce()` was called is still running. */
  get isAnswering(): boolean {
    return this.#taskEnd !== undefined;
  }

  /** For a control: call it before the events of an edit, with the value if that has changed. */
  announce(changed?: Value): void {
    // Listeners, and the microtasks in which frameworks render, all run before any timer.
    clearTimeout(this.#taskEnd);
    this.#taskEnd = setTimeout(() => (this.#taskEnd = undefined));
    if (changed === undefined) return;
    // Like a native one, a control takes any value that it does not hold. So only this one matters.
    this.#reports = [];
    this.edited();
    this.offer()(() => changed);
  }

  /**
   * For a control: takes a value that is being set, and tells whether it is a write-back.
   * `isEditing` is whether the user has yet to finish the edit.
   */
  isWriteBack(value: Value, isEditing: boolean): boolean {
    const { isAnswering } = this;
    return (
      this.receive(value, { isEditing: isEditing || isAnswering }) === 'current' || isAnswering
    );
  }

  /** The user has changed `field`. A choice replaces the field's value, where typing builds on it. */
  edited(field?: string, { isChoice = false } = {}): void {
    this.#edit++;
    if (!isChoice || field !== this.#choosing.field) this.#choosing = { since: this.#edit, field };
  }

  /**
   * Offers the value of the latest edit. Call the returned function when the app reads it: what it
   * has not read, it cannot write back.
   */
  offer(): (copyValue: () => Value, original?: object) => void {
    const edit = this.#edit;
    let isRead = false;
    return (copyValue, original) => {
      if (isRead || !this.#isAwaited(edit)) return;
      isRead = true;
      const place = this.#reports.findLastIndex((each) => each.edit <= edit) + 1;
      this.#reports.splice(place, 0, { edit, value: copyValue(), original });
      if (this.#reports.length > MOST_REPORTS) this.#reports.shift();
    };
  }

  /** Takes a value that is being set. `given` is the app's object, if `value` is a copy of that. */
  receive(value: Value, { isEditing, given }: { isEditing: boolean; given?: object }): Cause {
    const report = this.#find(value, given);
    if (!report) {
      this.#lags = false;
      this.replaced();
      return 'new';
    }
    const index = this.#reports.indexOf(report);
    this.#reports.splice(0, index + 1);
    if (report.edit <= this.#replaced) return 'late';

    const isLatest = report.edit === this.#edit;
    // An app's first write-back looks like an undo, unless it comes in order and during the edit.
    const isExpected = this.#isBound || (isEditing && (index === 0 || isLatest));
    const isCopy = report.original !== given;
    // To apply the copy of an app that lags would put a former choice into the user's next edit.
    const isOtherChoice = !isLatest && isCopy && !this.#lags && report.edit >= this.#choosing.since;
    if (isLatest) this.caughtUp();
    if (!isExpected || isOtherChoice || this.#undone === this.#edit) {
      this.#undone = this.#edit;
      return 'undo';
    }
    this.#isBound = true;
    this.#lags ||= !isLatest;
    return isLatest ? 'current' : 'late';
  }

  /** The app has answered the latest edit, so nothing earlier is on its way. */
  caughtUp(): void {
    this.#reports = [];
    this.#answered = this.#edit;
  }

  /** The app has put a value of its own in place of the user's. */
  replaced(): void {
    this.#replaced = this.#edit;
    this.#reports = this.#reports.filter(({ edit }) => this.#isAwaited(edit));
  }

  /** Whether a write-back of that edit may still come. `input` and `change` may each cause one. */
  #isAwaited(edit: number): boolean {
    return edit > this.#replaced ? edit >= this.#answered : this.#isBound && edit > this.#answered;
  }

  #find(value: Value, given: object | undefined): Report<Value> | undefined {
    const equal = this.#reports.filter((each) => this.#isSame(each.value, value));
    const original = given && equal.find((each) => each.original === given);
    // After a value of the app's own, an equal one is more likely to be its own too.
    const copies = equal.filter(({ edit }) => edit > this.#replaced);
    const isInOrder = this.#isBound || copies[0] === this.#reports[0];
    return original ?? copies.at(isInOrder ? 0 : -1);
  }
}
