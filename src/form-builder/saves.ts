import { isAlike, isBlank } from './data.js';
import type { FormValues } from './field.js';

/** The draft at the moment of a submit, for as long as the app may answer with the saved record. */
export interface Submitted {
  /** With the hidden fields, and as the draft had it. */
  readonly values: FormValues;
  /** What the app was given. */
  readonly sent: FormValues;
  /** Whether a `waitUntil()` that starts now is taken to save it. */
  isUnclaimed: boolean;
  /** Whether the form has been busy with it, and no longer is. */
  hasEnded: boolean;
  /** Whether its `waitUntil()` has succeeded. */
  isSaved?: boolean;
  /** The server's copy of it, if that has come as `defaultValue`. */
  answer?: FormValues;
}

/** A `waitUntil()` that is under way. */
export interface Save {
  /** What the server will have if it succeeds. */
  readonly values: FormValues;
}

/** Servers often trim a text, or change its case. */
const tidied = (value: unknown): unknown =>
  typeof value === 'string' ? value.trim().toLowerCase() : value;

/** Whether `given` is the server's copy of `sent`: it has the same `id`, or else all the same values. */
export function isSavedCopy(given: FormValues, sent: FormValues): boolean {
  const { id, ...rest } = sent;
  if (!isBlank(id)) return isAlike(given.id, id);
  return Object.entries(rest).every(([key, value]) => isAlike(tidied(given[key]), tidied(value)));
}

/** Like `isSavedCopy()`, but not for a copy from before the save, which has a value of `former` still. */
export function isAnswerTo({ sent }: Submitted, given: FormValues, former: FormValues): boolean {
  const isOld = (key: string): boolean =>
    !isAlike(given[key], sent[key]) && isAlike(given[key], former[key]);
  return isSavedCopy(given, sent) && !Object.keys(sent).some(isOld);
}

/** What the server has of the form's record, and what is on its way there. */
export class Saves {
  /** What was loaded, or last saved. It is replaced, never changed. */
  saved: FormValues = {};

  /** The saves of this record that are under way. */
  readonly #underWay = new Set<Save>();
  /** Those of them that are newer than `saved`, oldest first. */
  #ahead: Save[] = [];
  #latest: Save | undefined;

  get isBusy(): boolean {
    return this.#underWay.size > 0;
  }

  /** What the server may have by the time the user has left. */
  get possible(): FormValues[] {
    return [this.saved, ...this.#ahead.map(({ values }) => values)];
  }

  start(values: FormValues): Save {
    const save = { values };
    this.#underWay.add(save);
    this.#ahead.push(save);
    this.#latest = save;
    return save;
  }

  /** Whether `save` is of this record, and under way. */
  has(save: Save): boolean {
    return this.#underWay.has(save);
  }

  /** Whether no other has been started since, so that the user is to hear how it ends. */
  isLatest(save: Save): boolean {
    return save === this.#latest;
  }

  succeeded(save: Save): void {
    this.#underWay.delete(save);
    const place = this.#ahead.indexOf(save);
    if (place < 0) return;
    this.saved = save.values;
    this.#ahead = this.#ahead.slice(place + 1);
  }

  failed(save: Save): void {
    this.#underWay.delete(save);
    this.#ahead = this.#ahead.filter((each) => each !== save);
  }

  /** The app has said what the server has. That is newer than what any save under way has sent. */
  confirm(values: FormValues): void {
    this.saved = values;
    this.#ahead = [];
  }

  /** Takes another record. The saves of the former one go on, and their answers are dropped. */
  load(values: FormValues): void {
    this.confirm(values);
    this.#underWay.clear();
    this.#latest = undefined;
  }
}
