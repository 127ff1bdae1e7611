import type { ReactiveElement } from 'lit';
import { LangWatcher } from '../i18n/lang.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';
import { sendValue } from './hydration.js';
import { withFault, type Fault, type Judge } from './judge.js';
import * as native from './native-rules.js';
import { entriesOf, toStrings, type Values } from './values.js';

/** The properties that it shares with a native input. */
export interface BoundedHost extends ReactiveElement {
  readonly type: native.BoundedType;
  name: string;
  defaultValue: string;
  min: string;
  max: string;
  step: string;
  required: boolean;
  readOnly: boolean;
}

export interface BoundedOptions {
  /** Whether it holds a first and a last value. */
  isRange(): boolean;
  isDisabled(): boolean;
  /** Writes a value as the user reads it. */
  format(value: string): string;
  /** The step while the host has no `step`, if it is not HTML's. */
  defaultStep?(): string;
  /** What is wrong with values that are within the limits. */
  faultOf(values: string[]): Fault | undefined;
  /** A script has changed the value, or the page the language. */
  onChange(): void;
}

/**
 * The value of a control for a number, a date or a time. The value and its constraints are HTML's,
 * and the messages are in the notation of the nearest `lang`.
 */
export class BoundedValue {
  readonly #host: BoundedHost;
  readonly #options: BoundedOptions;
  readonly #language: LangWatcher;
  /** What a script or the user has put in place of the default. */
  #given: string[] | undefined;
  #judge: HTMLInputElement | undefined;

  constructor(host: BoundedHost, options: BoundedOptions) {
    this.#host = host;
    this.#options = options;
    this.#language = new LangWatcher(host, () => {
      this.languageChanged();
    });
  }

  /** None, one, or the two of a range, in HTML's format. */
  get values(): string[] {
    return this.sanitize(this.#given ?? [this.#host.defaultValue]);
  }

  /** The value, or the start of a range. An empty string is none. */
  get first(): string {
    return this.values[0] ?? '';
  }

  /** The first value as a native input gives it as a number, or `NaN`. */
  get asNumber(): number {
    return this.#trial.valueAsNumber;
  }

  set asNumber(value: number) {
    this.write(Object.assign(this.#trial, { valueAsNumber: value }).value);
  }

  /** The first value as a native input gives it as a `Date`. */
  get asDate(): Date | null {
    return this.#trial.valueAsDate;
  }

  set asDate(date: Date | null) {
    // Without a default value, which WebKit would take `null` to mean.
    const input = native.trial({ ...this.rules, value: '' }, '');
    this.write(Object.assign(input, { valueAsDate: date }).value);
  }

  /** Whether it has been set or edited since the last reset. */
  get isDirty(): boolean {
    return !!this.#given;
  }

  get isEditable(): boolean {
    return !this.#options.isDisabled() && !this.#host.readOnly;
  }

  get lang(): string {
    return this.#language.lang;
  }

  get rules(): native.Rules {
    const { type, min, max, step, defaultValue } = this.#host;
    return {
      type,
      min: native.sanitize(type, min),
      max: native.sanitize(type, max),
      step: step || (this.#options.defaultStep?.() ?? ''),
      value: this.sanitize([defaultValue])[0] ?? '',
    };
  }

  get judge(): Judge {
    const { rules, values } = this;
    const judge = (this.#judge ??= document.createElement('input'));
    const worst = values.find((value) => native.breach(rules, value)) ?? values[0];
    native.applyRules(judge, rules, worst ?? '');
    judge.required = this.#host.required;
    judge.readOnly = this.#host.readOnly;
    judge.disabled = this.#options.isDisabled();
    return withFault(judge, this.fault);
  }

  get formValue(): string | FormData {
    const [first = '', last = ''] = this.values;
    return this.#options.isRange() ? entriesOf(this.#host.name, [first, last]) : first;
  }

  /** What is wrong with the value, other than that it is missing. */
  protected get fault(): Fault | undefined {
    const { rules, values } = this;
    for (const value of values) {
      const flag = native.breach(rules, value);
      if (flag) return { flag, message: this.#explain(flag, rules, value) };
    }
    return this.#options.faultOf(values);
  }

  get #trial(): HTMLInputElement {
    return native.trial(this.rules, this.first);
  }

  /** As in HTML, what is not in the right format is no value. */
  sanitize(given: string[]): string[] {
    const isRange = this.#options.isRange();
    const parts = isRange ? given.flatMap((each) => each.split(/ *[, /] */)) : given.slice(0, 1);
    const values = parts.map((each) => native.sanitize(this.#host.type, each));
    return values.length === (isRange ? 2 : 1) && values.every(Boolean) ? values.sort() : [];
  }

  /** Takes a value from a script. */
  write(value: Values): void {
    const values = toStrings(value);
    if (sendValue(this.#host, values.join() || null)) return;
    this.hold(values);
    this.#options.onChange();
  }

  /** Takes values from the user. The host renders and tells of them. */
  hold(values: string[]): void {
    this.#given = values;
  }

  step(method: 'stepUp' | 'stepDown', steps?: number): void {
    const takeStep = (input: HTMLInputElement): void => {
      input[method](steps);
    };
    const input = this.#trial;
    takeStep(input);
    const { value } = input;
    if (value !== this.first) this.write(value);
    else if (!this.isDirty && native.leavesDefault(this.rules, takeStep)) this.hold(this.values);
  }

  reset(): void {
    this.#given = undefined;
  }

  /** Call it when an attribute of the host changes, so that its own `lang` counts at once. */
  checkLanguage(): void {
    this.#language.check();
  }

  protected languageChanged(): void {
    this.#options.onChange();
  }

  /** The browser's words would show the limits in another notation than the field's. */
  #explain(flag: Fault['flag'], rules: native.Rules, value: string): string {
    const host = this.#host;
    const { type, min = '', max = '' } = rules;
    const show = (each: string): string => this.#options.format(each);
    if (flag === 'stepMismatch') {
      const grid = native.gridOf(rules);
      const nearest = new Set([-1, 1].map((steps) => native.stepped(grid, value, steps)));
      const valid = [...nearest].filter((each) => each && !native.breach(rules, each));
      return localize(host, strings.offStep)(...valid.map(show));
    }
    // Such as opening hours that run past midnight.
    if (type === 'time' && max && min > max)
      return localize(host, strings.between)(show(min), show(max));
    return flag === 'rangeUnderflow'
      ? localize(host, type === 'number' ? strings.atLeast : strings.notBefore)(show(min))
      : localize(host, type === 'number' ? strings.atMost : strings.notAfter)(show(max));
  }
}
