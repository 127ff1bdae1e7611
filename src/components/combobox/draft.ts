import type { SourceFailure } from '../../collection/source.js';
import { WriteBack } from '../../form/write-back.js';

/** The text that the user has typed, for as long as it stands in place of a label. */
export class Draft {
  text: string | undefined;
  /** Whether the user has finished with it, and it is no option. */
  isUnmatched = false;
  /** Why `source` could not tell, if that is what has left it unmatched. */
  failure: SourceFailure | undefined;
  /** Whether Enter has been pressed on it, and waits for `source`. */
  isEntered = false;
  /** Whether a submit or a report has been refused over it. */
  isReported = false;
  /** The value before the user began to type free text, which has had no `change` yet. */
  valueBefore: string | undefined;

  readonly writeBack = new WriteBack();

  /** The text without the spaces around it. */
  get query(): string {
    return this.text?.trim() ?? '';
  }

  /** Takes what the user has typed, or with nothing gives the field back to the label. */
  write(text?: string): void {
    this.text = text;
    this.isUnmatched = this.isReported = this.isEntered = false;
    this.failure = undefined;
  }

  /** Call it before the events that tell of the lost value. */
  refuse(failure: SourceFailure | undefined): void {
    this.failure = failure;
    this.isUnmatched = true;
    this.writeBack.announce();
  }

  forget(): void {
    this.write();
    this.valueBefore = undefined;
  }
}
