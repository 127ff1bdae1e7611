import { attribute } from '../../element/attribute.js';
import { builtIn } from '../../element/internal.js';
import { defaultStep, expectation, handleKey, notation, typedValue } from '../../form/internal.js';
import { LocaleField, stepOfKey } from '../../form/locale-field.js';
import { toTime } from '../../i18n/clock.js';
import { localize } from '../../i18n/localize.js';
import type { Notation } from '../../i18n/notation/notation.js';
import { timeNotation } from '../../i18n/notation/time-notation.js';
import * as strings from '../../i18n/strings.js';
import { nextTime } from './next-time.js';

const CLOCKS = ['12', '24', 'h12', 'h23'] as const;

/**
 * A field for a time of day, on the locale's clock.
 *
 * @tag sash-time-input
 * @key Up, Down - Takes one step.
 * @key Page Up, Page Down - Moves by an hour.
 * @key Enter - Submits its form.
 */
export class SashTimeInput extends LocaleField {
  static override tagName = 'sash-time-input';
  /** @internal */
  static override [builtIn] = true;

  /** Adds seconds. So does a `step` that is not a whole number of minutes. */
  @attribute(false) seconds!: boolean;

  /** Shows a clock of 12 or of 24 hours, whatever the locale's is. It reads both anyway. */
  @attribute('', { oneOf: CLOCKS }) hourCycle!: '' | (typeof CLOCKS)[number];

  /** Always `time`, for code that tells controls apart by their type. */
  override get type(): 'time' {
    return 'time';
  }

  /** The time in HTML's format, such as `13:05`. It is `''` for text that cannot be read. */
  get value(): string {
    return this[typedValue].first;
  }

  set value(value: string | null | undefined) {
    this[typedValue].write(value);
  }

  /** The time on 1 January 1970 in UTC, as a native input gives it. */
  get valueAsDate(): Date | null {
    return this[typedValue].asDate;
  }

  set valueAsDate(date: Date | null) {
    this[typedValue].asDate = date;
  }

  protected override get currentValue(): string {
    return this.value;
  }

  /** @internal */
  protected override get [notation](): Notation {
    const hours = this.hourCycle && (this.hourCycle.endsWith('12') ? '12' : '24');
    return timeNotation(this[typedValue].lang, { hours, seconds: this.#hasSeconds });
  }

  /** @internal */
  protected override get [expectation](): string {
    return localize(this, strings.enterTime)(this[notation].format('21:30'));
  }

  get #hasSeconds(): boolean {
    return this.seconds || Number(this.step) % 60 > 0;
  }

  /** @internal */
  protected override [defaultStep](): string {
    return this.seconds ? '1' : '';
  }

  /** @internal */
  protected override [handleKey](event: KeyboardEvent): boolean {
    const step = stepOfKey(event);
    // Text that cannot be read is not stepped over, which would lose it.
    if (!step || this[typedValue].isUnreadable) return !!step;
    const next = nextTime(this[typedValue].rules, this.value, step.direction, step.isLarge);
    this[typedValue].enter([toTime(next, this.#hasSeconds)]);
    this[typedValue].commit();
    return true;
  }
}
