import { Echo } from '../../form/echo.js';

/** The text that the user has typed, for as long as it stands in place of a label. */
export class Draft {
  text: string | undefined;
  /** Whether the user has finished with it, and it is no option. */
  isUnmatched = false;
  /** The value before the user began to type free text, which has had no `change` yet. */
  valueBefore: string | undefined;

  readonly #echo = new Echo();

  /** Takes what the user has typed, or with nothing gives the field back to the label. */
  write(text?: string): void {
    this.text = text;
    this.isUnmatched = false;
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

  /** A framework writes back the value that it knows. That must not wipe out a search. */
  valueSet(isSame: boolean): void {
    if (!isSame || (this.isUnmatched && !this.#echo.isDue)) this.forget();
  }
}
