import { Echo } from '../../form/echo.js';

/** The text that the user has typed, for as long as it stands in place of a label. */
export class Draft {
  text: string | undefined;
  /** Whether the user has finished with it, and it is no option. */
  isUnmatched = false;
  /** Whether a submit or a report has been refused over it. */
  isReported = false;
  /** The value before the user began to type free text, which has had no `change` yet. */
  valueBefore: string | undefined;

  readonly #echo = new Echo();

  /** Takes what the user has typed, or with nothing gives the field back to the label. */
  write(text?: string): void {
    this.text = text;
    this.isUnmatched = this.isReported = false;
  }

  /** Call it before the events that tell of the lost value. */
  refuse(): void {
    this.isUnmatched = true;
    this.#echo.expect();
  }

  forget(): void {
    this.write();
    this.valueBefore = undefined;
  }

  /**
   * A framework writes back the value that it knows, which must not wipe out a search. Over
   * unmatched text it does so at once, and a later write is a script's wish to clear that.
   */
  isEcho(isSame: boolean): boolean {
    return isSame && (!this.isUnmatched || this.#echo.isDue);
  }
}
