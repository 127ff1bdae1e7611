/** Tells what the app means by a `value` that it sets, from what has happened before it. */
import { isAlike, isBlank, isClone, isSame } from './data.js';
import type { Draft } from './draft.js';
import type { FormValues } from './field.js';
import { isSavedCopy, type Submitted } from './saves.js';
import type { Snapshots } from './snapshots.js';

/**
 * A late value is older than the draft. An amended one is the latest edit with something of the app's
 * added, such as a total. An undo is anything else that keeps the record.
 */
export type Meaning = 'write-back' | 'late' | 'amended' | 'undo' | 'saved record' | 'other record';

interface Situation {
  submitted: Submitted | undefined;
  /** Whether a `waitUntil()` is under way, and so will tell what has been saved. */
  isSaving: boolean;
  /** Whether the user is in one of the fields. */
  hasFocus: boolean;
}

export class Assignments {
  /** What an app that sets a value is answering: an edit, from its listener, a submit, or its failure. */
  answering: 'edit' | 'submit' | 'failure' | undefined;

  readonly #draft: Draft;
  readonly #snapshots: Snapshots;
  #last: FormValues = {};
  /** The saved record as the app has set it, until the next edit. It lacks what was typed during the save. */
  #confirmed: FormValues | undefined;
  /** The field of the latest edit, until the app sets a value. */
  #edited: string | undefined;
  /** Whether the app has been seen to write values back. */
  #isBound = false;
  /** Whether the user has clicked a button since their last edit. */
  #hasGivenCommand = false;

  constructor(draft: Draft, snapshots: Snapshots) {
    this.#draft = draft;
    this.#snapshots = snapshots;
  }

  /** Runs `tell`, which fires the events of an edit, or only its `change`. */
  whileAnnouncing(tell: () => void, { isEdit }: { isEdit: boolean }): void {
    const before = this.answering;
    this.answering = 'edit';
    tell();
    // Unless a listener has submitted it.
    if ((this.answering as string) === 'edit') this.answering = isEdit ? undefined : before;
  }

  saveFailed(): void {
    if (this.answering === 'submit') this.answering = 'failure';
  }

  edited(name: string): void {
    this.#edited = name;
    this.#hasGivenCommand = false;
    this.#confirmed = undefined;
  }

  commandGiven(): void {
    this.#hasGivenCommand = true;
  }

  restart(): void {
    this.#confirmed = this.#edited = undefined;
  }

  /** `values` is a copy of `given`. */
  receive(given: FormValues, values: FormValues, situation: Situation): Meaning {
    if (this.#repeatsSavedRecord(given)) return 'late';
    const meaning = this.#meaningOf(given, values, situation);
    this.#isBound ||= meaning === 'write-back' || meaning === 'late';
    if (meaning === 'late') return meaning;
    this.#last = values;
    this.#edited = undefined;
    this.#confirmed = meaning === 'saved record' ? given : undefined;
    return meaning;
  }

  /** An app that binds `value` sets it on each render, and has had no event to tell it of the merge. */
  #repeatsSavedRecord(given: FormValues): boolean {
    const mayDiscard = this.#hasGivenCommand && this.answering !== 'submit';
    return this.#isBound && !mayDiscard && given === this.#confirmed && isSame(given, this.#last);
  }

  /** Whether `values` is of the same record, and has what the user has just entered. */
  #buildsOnEdit(values: FormValues): boolean {
    const name = this.#edited;
    if (!name || this.answering || this.#hasGivenCommand) return false;
    const isKept = (key: string): boolean =>
      isAlike(this.#draft.get(key, values), this.#draft.get(key));
    return !isBlank(this.#draft.get(name)) && isKept(name) && isKept('id');
  }

  #meaningOf(given: FormValues, values: FormValues, situation: Situation): Meaning {
    const { submitted, isSaving, hasFocus } = situation;
    const { answering } = this;
    if (answering === 'edit') {
      this.#snapshots.caughtUp();
      return 'write-back';
    }
    const whole = this.#draft.complete(values);
    const isEditing = !answering && (hasFocus || !this.#hasGivenCommand);
    const cause = this.#snapshots.receive(given, whole, isEditing);
    const isSnapshot = this.#snapshots.has(given);
    if (cause === 'late') {
      // An app that has never written back has read these values to save them.
      const mayBeAnswer = submitted && !isSaving && !this.#isBound && !isSnapshot;
      return mayBeAnswer && isClone(whole, submitted.values) ? 'saved record' : 'late';
    }

    const isHeld = isClone(whole, this.#draft.values);
    const isUnsaved = isSaving || answering === 'failure';
    // Lit sets the same record again on each render.
    if (isSnapshot || (isHeld && (isUnsaved || isSame(values, this.#last)))) {
      return cause === 'current' ? 'write-back' : 'undo';
    }
    if (isHeld && answering === 'submit') return 'saved record';
    if (cause === 'current') return 'write-back';
    if (submitted && isSavedCopy(whole, submitted.sent)) return 'saved record';
    if (cause === 'new' && !isHeld && this.#buildsOnEdit(whole)) return 'amended';
    // An app that empties the form after a submit may happen to repeat what it once held.
    const isNew = cause === 'new' || (!!submitted && answering === 'submit');
    return isNew && !isHeld ? 'other record' : 'undo';
  }
}
