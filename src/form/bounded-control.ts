import { attribute } from '../element/attribute.js';
import { LangWatcher } from '../i18n/lang.js';
import { localize } from '../i18n/localize.js';
import type { Notation } from '../i18n/notation/notation.js';
import * as strings from '../i18n/strings.js';
import { FormControl, type FormValue } from './form-control.js';
import { sendValue } from './hydration.js';
import { blockImplicitSubmission } from './implicit-submission.js';
import { standIn } from './internal.js';
import { withFault, type Fault, type Judge } from './judge.js';
import * as native from './native-rules.js';
import { entriesOf, toStrings, type Values } from './values.js';

/**
 * The base of controls whose value is a number, a date or a time. The value and its constraints are
 * HTML's, and the messages are in the notation of the nearest `lang`.
 */
export abstract class BoundedControl<Value = string> extends FormControl<Value> {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang'];
  }

  /** The value that it starts with, and goes back to on reset. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** The lowest value, in HTML's format. */
  @attribute('') min!: string;

  /** The highest value, in HTML's format. */
  @attribute('') max!: string;

  /** The step between valid values, or `any`. It is in days for a date, and in seconds for a time. */
  @attribute('') step!: string;

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  readonly #language = new LangWatcher(this, () => {
    this.languageChanged();
  });

  /** What a script or the user has put in place of the default. */
  #given: string[] | undefined;
  #judge: HTMLInputElement | undefined;

  /** The type of the native input that it stands for. */
  abstract get type(): native.BoundedType;

  /** The value as a native input gives it as a number, or `NaN`. Of a range, the first. */
  get valueAsNumber(): number {
    return this.#trial.valueAsNumber;
  }

  set valueAsNumber(value: number) {
    this.write(Object.assign(this.#trial, { valueAsNumber: value }).value);
  }

  /** @internal A native input's `valueAsDate`, which a number does not have. */
  protected get nativeDate(): Date | null {
    return this.#trial.valueAsDate;
  }

  /** @internal */
  protected set nativeDate(date: Date | null) {
    // Without a default value, which WebKit would take `null` to mean.
    const input = native.trial({ ...this.rules, value: '' }, '');
    this.write(Object.assign(input, { valueAsDate: date }).value);
  }

  /** @internal */
  protected abstract get notation(): Pick<Notation, 'format'>;

  /** @internal */
  protected get locale(): string {
    return this.#language.lang;
  }

  /** @internal How many values it has, unless it has none. */
  protected get count(): 1 | 2 {
    return 1;
  }

  /** @internal */
  protected get values(): string[] {
    return this.sanitize(this.#given ?? [this.defaultValue]);
  }

  /** @internal */
  protected get rules(): native.Rules {
    const { type, step } = this;
    const [min, max] = [native.sanitize(type, this.min), native.sanitize(type, this.max)];
    return { type, min, max, step, value: this.sanitize([this.defaultValue])[0] ?? '' };
  }

  /** @internal */
  protected get isEditable(): boolean {
    return !this.isDisabled && !this.readOnly;
  }

  /** @internal What is wrong with the value, other than that it is missing. */
  protected get fault(): Fault | undefined {
    const { rules } = this;
    for (const value of this.values) {
      const flag = native.breach(rules, value);
      if (flag) return { flag, message: this.#explain(flag, rules, value) };
    }
    return undefined;
  }

  protected override get judge(): Judge {
    const { rules, values } = this;
    this.#judge ??= document.createElement('input');
    const judge = this.#judge;
    const worst = values.find((value) => native.breach(rules, value)) ?? values[0];
    native.applyRules(judge, rules, worst ?? '');
    judge.required = this.required;
    judge.readOnly = this.readOnly;
    judge.disabled = this.isDisabled;
    return withFault(judge, this.fault);
  }

  protected override get formValue(): FormValue {
    const [first = '', last = ''] = this.values;
    return this.count === 1 ? first : entriesOf(this.name, [first, last]);
  }

  protected override get restorable(): boolean {
    return !!this.#given;
  }

  get #trial(): HTMLInputElement {
    return native.trial(this.rules, this.values[0] ?? '');
  }

  /** Raises the value by this many steps. */
  stepUp(steps?: number): void {
    this.#step('stepUp', steps);
  }

  /** Lowers it by this many steps. */
  stepDown(steps?: number): void {
    this.#step('stepDown', steps);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#language.check();
    super.attributeChangedCallback(name, old, text);
  }

  /** @internal */
  override [standIn](): void {
    blockImplicitSubmission(this);
  }

  /** @internal As in HTML, what is not in the right format is no value. */
  protected sanitize(given: string[]): string[] {
    const { count, type } = this;
    const parts =
      count === 1 ? given.slice(0, 1) : given.flatMap((each) => each.split(/ *[, /] */));
    const values = parts.map((each) => native.sanitize(type, each));
    return values.length === count && values.every(Boolean) ? values.sort() : [];
  }

  /** @internal Takes a value from a script. */
  protected write(value: Values): void {
    if (sendValue(this, toStrings(value).join() || null)) return;
    this.hold(toStrings(value));
    this.changed();
  }

  /** @internal */
  protected hold(values: string[]): void {
    this.#given = values;
  }

  /** @internal */
  protected languageChanged(): void {
    this.changed();
  }

  protected override reset(): void {
    this.#given = undefined;
  }

  protected override restore(value: Value): void {
    this.write(value as Values);
  }

  #step(method: 'stepUp' | 'stepDown', steps?: number): void {
    const input = this.#trial;
    input[method](steps);
    const { value } = input;
    if (value !== (this.values[0] ?? '')) this.write(value);
  }

  /** The browser's words would show the limits in another notation than the field's. */
  #explain(flag: Fault['flag'], rules: native.Rules, value: string): string {
    const { type, min = '', max = '' } = rules;
    const show = (each: string): string => this.notation.format(each);
    if (flag === 'stepMismatch') {
      const grid = native.gridOf(rules);
      const nearest = new Set([-1, 1].map((steps) => native.stepped(grid, value, steps)));
      const valid = [...nearest].filter((each) => each && !native.breach(rules, each));
      return localize(this, strings.offStep)(...valid.map(show));
    }
    // Such as opening hours that run past midnight.
    if (type === 'time' && max && min > max)
      return localize(this, strings.between)(show(min), show(max));
    return flag === 'rangeUnderflow'
      ? localize(this, type === 'number' ? strings.atLeast : strings.notBefore)(show(min))
      : localize(this, type === 'number' ? strings.atMost : strings.notAfter)(show(max));
  }
}
