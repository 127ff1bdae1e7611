import { localize } from '../i18n/localize.js';
import { clean } from '../i18n/notation/clean.js';
import { hasValue, type Reading, type Refusal } from '../i18n/notation/notation.js';
import * as strings from '../i18n/strings.js';
import { BoundedValue, type BoundedHost, type BoundedOptions } from './bounded-value.js';
import type { Fault } from './judge.js';
import { toStrings, type Values } from './values.js';
import { WriteBack } from './write-back.js';

export interface TypedOptions extends BoundedOptions {
  read(text: string): Reading;
  /** What to say of text that cannot be read. It shows the expected form. */
  expectation(): string;
  /** The user has replaced the value other than by typing. */
  onInput(): void;
  /** The user has finished an edit that changed the value. */
  onCommit(): void;
}

/** Why a text was refused, as a sentence. There is none for text that makes no sense at all. */
function reasonFor(host: Element, refusal: Refusal): string | undefined {
  switch (refusal.cause) {
    case 'cells':
      return localize(host, strings.severalCells);
    case 'ambiguous':
      return localize(host, strings.twoReadings)(...refusal.spelled);
    case 'unit':
      return localize(host, strings.otherUnit)(refusal.sign);
    case 'year':
      return localize(host, strings.unclearYear);
    case 'calendar':
      return localize(host, strings.otherCalendar);
    case 'unreadable':
      return undefined;
  }
}

/** A number, date or time that the user types. Their text stays as it is until they have finished. */
export class TypedValue extends BoundedValue {
  readonly #host: BoundedHost;
  readonly #options: TypedOptions;
  readonly #writeBack = new WriteBack();
  /** The user's text, for as long as it stands in place of the formatted value. */
  #typed: string | undefined;
  /** Why that text has no value. */
  #refusal: Refusal | undefined;
  /** The value before the edit that has had no `change` yet. */
  #before: string | undefined;
  /** Whether the user has typed since a script last set the value. */
  #hasNewText = false;
  /** The array that the app has last written back. Vue sets it again on each render. */
  #writtenBack: readonly unknown[] = [];

  constructor(host: BoundedHost, options: TypedOptions) {
    super(host, options);
    this.#host = host;
    this.#options = options;
  }

  /** What the field shows. */
  get text(): string {
    return this.#typed ?? this.toText(this.values);
  }

  get isEmpty(): boolean {
    return !(this.#typed ?? this.first);
  }

  get isTyping(): boolean {
    return this.#typed !== undefined;
  }

  /** Whether the user's text makes no value. */
  get isUnreadable(): boolean {
    return !!this.#refusal;
  }

  protected override get fault(): Fault | undefined {
    if (!this.#refusal) return super.fault;
    const sentences = [reasonFor(this.#host, this.#refusal), this.#options.expectation()];
    return { flag: 'badInput', message: sentences.filter(Boolean).join(' ') };
  }

  toText(values: string[]): string {
    return values.map((value) => this.#options.format(value)).join(' – ');
  }

  /** A framework writes back what typing has made. That must not replace the text. */
  override write(value: Values): void {
    const given = this.sanitize(toStrings(value));
    const isSame = this.isTyping && this.toText(given) === this.toText(this.values);
    // For unreadable text that is an empty value, with which a script also clears the field.
    const isEditing = this.#before !== undefined && value != null;
    // Text such as `-` leaves the value empty, so `WriteBack` has been told of no change.
    const isWriteBack =
      value === this.#writtenBack ||
      this.#writeBack.isWriteBack(String(given), isEditing) ||
      (isEditing && this.#hasNewText);
    this.#hasNewText = false;
    this.#writtenBack = isWriteBack && Array.isArray(value) ? value : [];
    if (!isSame || (this.#refusal && !isWriteBack)) this.#forgetText();
    super.write(value);
  }

  /** Takes the field's text, after an edit of the user's. */
  read(text: string): void {
    const was = String(this.values);
    const reading = clean(text) ? this.#options.read(text) : { value: '' };
    const values = hasValue(reading) ? reading.value.split('/').filter(Boolean) : [];
    this.#before ??= was;
    this.#typed = text;
    this.#hasNewText = true;
    this.#refusal = hasValue(reading) ? undefined : reading;
    this.#writeBack.announce(String(values) === was ? undefined : String(values));
    this.hold(values);
  }

  /** Replaces the value on the user's behalf. Follow it with `commit()`. */
  enter(values: string[]): void {
    const isNew = this.isUnreadable || this.toText(values) !== this.toText(this.values);
    if (!isNew) return;
    const before = this.#before ?? String(this.values);
    this.#forgetText();
    this.#before = before;
    this.hold(values);
    this.#options.onInput();
  }

  /** The user has finished an edit. Their text gives way to the formatted value. */
  commit({ keepText = false } = {}): void {
    const before = this.#before;
    this.#before = undefined;
    if (this.isTyping && !this.#refusal && !keepText) {
      this.#typed = undefined;
      this.#options.onChange();
    }
    if (before === undefined || before === String(this.values)) return;
    this.#writeBack.announce();
    this.#options.onCommit();
  }

  override reset(): void {
    this.#writeBack.replaced();
    this.#forgetText();
    super.reset();
  }

  /** Text in the old notation could mean something else in the new one. */
  protected override languageChanged(): void {
    if (!this.#refusal) this.#typed = undefined;
    super.languageChanged();
  }

  #forgetText(): void {
    this.#typed = this.#before = undefined;
    this.#refusal = undefined;
  }
}
