import { attribute } from '../../element/attribute.js';
import { builtIn } from '../../element/internal.js';
import { LocaleField } from '../../form/locale-field.js';
import type { Rules } from '../../form/native-rules.js';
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
    return this.values[0] ?? '';
  }

  set value(value: string | null | undefined) {
    this.write(value);
  }

  /** The time on 1 January 1970 in UTC, as a native input gives it. */
  get valueAsDate(): Date | null {
    return this.nativeDate;
  }

  set valueAsDate(date: Date | null) {
    this.nativeDate = date;
  }

  protected override get currentValue(): string {
    return this.value;
  }

  /** @internal */
  protected override get notation(): Notation {
    const hours = this.hourCycle && (this.hourCycle.endsWith('12') ? '12' : '24');
    return timeNotation(this.locale, { hours, seconds: this.#hasSeconds });
  }

  /** @internal */
  protected override get expectation(): string {
    return localize(this, strings.enterTime)(this.notation.format('21:30'));
  }

  /** @internal */
  protected override get rules(): Rules {
    return { ...super.rules, step: this.step || (this.seconds ? '1' : '') };
  }

  get #hasSeconds(): boolean {
    return this.seconds || Number(this.step) % 60 > 0;
  }

  /** @internal */
  protected override handleKey({ key, altKey }: KeyboardEvent): boolean {
    if (altKey || !/^(Arrow|Page)(Up|Down)$/.test(key)) return false;
    // Text that cannot be read is not stepped over, which would lose it.
    if (this.isBad) return true;
    const direction = key.endsWith('Up') ? 1 : -1;
    const next = nextTime(this.rules, this.value, direction, key.startsWith('Page'));
    this.enter([toTime(next, this.#hasSeconds)]);
    this.commit();
    return true;
  }
}
