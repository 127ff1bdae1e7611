import type { GroupChoice } from './group-choice.js';

/** A checkable at the time of a render. */
export interface Circumstances {
  defaultChecked: boolean;
  value: string;
  hasNewValue: boolean;
  /** That of its group. */
  choice: GroupChoice | undefined;
  isNewInGroup: boolean;
}

/**
 * Decides what a render gives the native input, which holds the checkedness. A script comes first,
 * then the choice of the group, and then the default.
 */
export class Checkedness {
  /** HTML's dirty flag. It follows its default until it is set or pressed, and again after a reset. */
  isDirty = false;
  /** What has been set since the last render. */
  pending: boolean | undefined;

  #lastDefault: boolean | undefined;

  reset(): void {
    this.isDirty = false;
    this.pending = this.#lastDefault = undefined;
  }

  /** Answers `undefined` where the input stays as it is. */
  next(now: Circumstances): boolean | undefined {
    const { value, choice, isNewInGroup } = now;
    const groupDefault = choice?.defaultFor(value);
    const byDefault = groupDefault ?? now.defaultChecked;
    const isOverruled = this.isDirty || (groupDefault !== undefined && !!choice?.isDirty);
    const newDefault = isOverruled || byDefault === this.#lastDefault ? undefined : byDefault;
    const wanted = isNewInGroup || now.hasNewValue ? choice?.wants(value, isNewInGroup) : undefined;
    const checked = this.pending ?? wanted ?? newDefault;

    this.isDirty ||= wanted !== undefined;
    this.#lastDefault = byDefault;
    this.pending = undefined;
    return checked;
  }
}
