import { WriteBack } from '../../form/write-back.js';

/** The text that the user has typed, for as long as it stands in place of a label. */
export class Draft {
  text: string | undefined;
  /** Whether the user has finished with it, and it is no option. */
  isUnmatched = false;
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
    this.isUnmatched = this.isReported = false;
  }

  /** Call it before the events that tell of the lost value. */
  refuse(): void {
    this.isUnmatched = true;
    this.writeBack.announce();
  }

  forget(): void {
    this.write();
    this.valueBefore = undefined;
  }

  /**
   * A framework writes back the value that it knows, which must not wipe out a search. Over
   * unmatched text, only a write-back leaves the text. Another write is meant to clear it.
   */
  outlasts(value: string, held: string): boolean {
    const isWriteBack = this.writeBack.isWriteBack(value, false);
    return value === held && (!this.isUnmatched || isWriteBack);
  }
}
