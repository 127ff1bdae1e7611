import type { Choice } from '../../listbox/choice.js';
import { toChoice } from '../../listbox/option-data.js';

/** Stands for a value that is not among the options: free text, or one from a source's answer. */
export const standIn = ({ value, label }: Pick<Choice, 'value' | 'label'>): Choice =>
  toChoice({ value, label });

/** Lets a value that has been chosen keep its label once its option has gone. */
export class UnlistedValues {
  readonly #known = new Map<string, Choice>();

  /** What stands for a value. `answer` may tell its label. */
  choiceFor(value: string, answer: readonly Choice[] | undefined): Choice {
    return (
      this.#known.get(value) ??
      standIn(answer?.find((each) => each.value === value) ?? { value, label: value })
    );
  }

  remember(chosen: readonly Choice[]): void {
    // Free text passes through a value for each letter, and those have nothing to remember.
    for (const [value, { label }] of this.#known) if (label === value) this.#known.delete(value);
    for (const choice of chosen) this.#known.set(choice.value, choice);
  }

  /** A value that a script has set shows as it is, until an answer tells its label. */
  learnLabels(answer: readonly Choice[]): void {
    for (const item of answer) {
      if (this.#known.has(item.value)) this.#known.set(item.value, standIn(item));
    }
  }
}
