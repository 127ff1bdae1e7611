import { FORM_CONTROL, hasBrand } from '../../dom/brands.js';
import { copy, isObject, isSame } from '../../form-builder/data.js';
import type { LostChoice } from '../../form-builder/controls.js';
import { ErrorBoundary } from '../../form-builder/errors.js';
import type { FieldState } from '../../form-builder/field.js';
import { isLossy } from '../../form-builder/lossy-values.js';
import { finishTyping, hasUnsettledText, hideMessage, showChecking } from '../../form/internal.js';
import type { FieldType } from './field-types.js';
import { actualTag } from './own-controls.js';

/** A field type may name any element. These are the parts of HTML's control API that it may have. */
export type Control = HTMLElement &
  Partial<Pick<HTMLInputElement, 'validity' | 'willValidate' | 'validationMessage'>> & {
    value?: unknown;
    setCustomValidity?(message: string): void;
    formResetCallback?(): void;
    readonly [hasUnsettledText]?: boolean;
    [hideMessage]?(): void;
    [showChecking]?(isChecking: boolean): void;
    [finishTyping]?(waiter: (isFinished: boolean) => void): boolean;
  };

const COMMON = ['label', 'hint', 'required', 'disabled', 'readOnly'];
const UNKNOWN = Symbol();

/** A control hides the member of its `<form>` that has its name. Lit and the page's scripts need these. */
const hidesMember = (name: string): boolean =>
  /[A-Z]|^(children|closest|contains|matches|popover)$/.test(name) &&
  name in HTMLFormElement.prototype;

/** Keeps one control in step with its field, and touches it only where something has changed. */
export class Binding {
  readonly control: Control;
  /** Whether it is built on our `FormControl`, and so shows its own messages. */
  readonly isSashControl: boolean;
  type: FieldType;

  readonly #boundary: ErrorBoundary;
  /** The properties that have been set, each with what it was before. */
  readonly #applied = new Map<string, { value: unknown; initial: unknown }>();
  #state: FieldState;
  /** The value that the control was last given, or has last given. */
  #lastValue: unknown = UNKNOWN;
  #isNew = true;
  /** Whether any of the options so far have had all of that value. */
  #wasShown = false;
  /** The last reading, until something happens that could change it. */
  #reading: unknown;

  constructor(type: FieldType, state: FieldState) {
    this.type = type;
    this.#state = state;
    this.#boundary = new ErrorBoundary(state.name);
    this.control = document.createElement(type.isBuiltIn ? actualTag(type.tag) : type.tag);
    this.isSashControl = hasBrand(this.control, FORM_CONTROL);
    if (type.displayOnly) return;
    this.control.part.add('control');
    if (!hidesMember(state.name)) this.control.setAttribute('name', state.name);
  }

  get hasUnsettledText(): boolean {
    return !!(this.control[hasUnsettledText] || this.control.validity?.badInput);
  }

  /** What the control shows, unless it was given a value that it cannot show, and has had no edit. */
  get value(): unknown {
    return this.#isLossy ? this.#lastValue : this.read();
  }

  get #isLossy(): boolean {
    return this.#lastValue !== UNKNOWN && isLossy(this.read(), this.#lastValue);
  }

  read(): unknown {
    const { control, type } = this;
    if (type.displayOnly) return this.#state.value;
    const read = (): unknown => (type.read ? type.read(control, this.#state) : control.value);
    const value = this.#boundary.attempt('read', read) ?? null;
    // A type may make a new object each time, which would have its validator run without end.
    if (!isObject(value) || !isObject(this.#reading)) this.#reading = value;
    return this.#reading;
  }

  /** Reads it after an edit. Tells also whether the value is another than before. */
  readEdit(): { value: unknown; isNew: boolean } {
    this.#reading = undefined;
    const value = this.read();
    const isNew = !isSame(value, this.#lastValue);
    this.#lastValue = copy(value);
    return { value, isNew };
  }

  /** Ends a combobox's typing. Returns whether that waits for its source, and will call `waiter`. */
  finishTyping(waiter: (isFinished: boolean) => void): boolean {
    const finish = this.control[finishTyping];
    return !!finish?.call(this.control, waiter);
  }

  hideMessage(): void {
    this.control[hideMessage]?.();
  }

  update(state: FieldState): LostChoice {
    const { control, type } = this;
    const keepsValue = isSame(state.value, this.#lastValue);
    const keepsOptions = isSame(state.options, this.#state.options);
    const mayLose = keepsValue && !keepsOptions;
    if (mayLose) this.#wasShown ||= !this.#isLossy;
    if (!keepsValue || !keepsOptions) this.#reading = undefined;
    this.#state = state;
    this.#configure(state);
    this.#boundary.attempt('update', () => type.update?.(control, state));
    if (!keepsValue && !type.displayOnly) this.#write(state);
    this.#isNew = false;
    if (!mayLose || !this.#isLossy) return undefined;
    return { wasShown: this.#wasShown, rest: this.read() };
  }

  /** Has the next update write the value, even over text that stands for the same one. */
  forgetValue(): void {
    this.#lastValue = UNKNOWN;
  }

  /** Sets a property. With `undefined` it goes back to what it was. */
  set(key: string, value: unknown): void {
    const { control } = this;
    const applied = this.#applied.get(key);
    if (isSame(applied?.value, value)) return;
    this.#reading = undefined;
    const initial: unknown = applied ? applied.initial : Reflect.get(control, key);
    this.#applied.set(key, { value: copy(value), initial });
    this.#boundary.attempt(key, () => {
      if (value === undefined && control.hasAttribute(key)) control.removeAttribute(key);
      else Reflect.set(control, key, value ?? initial);
    });
  }

  #configure(state: FieldState): void {
    const { control, type } = this;
    // Configuration may spell a key as the property or as the attribute.
    const given = (key: string): unknown => state[key] ?? state[key.toLowerCase()] ?? undefined;
    // What cannot be read-only is at least kept from being edited.
    const isLocked = !!given('readOnly') && !('readOnly' in control);
    for (const key of COMMON) {
      if (key in control)
        this.set(key, key === 'disabled' && isLocked ? true : given(key) || undefined);
    }
    if (this.isSashControl) this.set('size', state.size === 'medium' ? undefined : state.size);
    for (const key of type.properties ?? []) this.set(key, given(key));
  }

  #write(state: FieldState): void {
    const { control, type } = this;
    const value = copy(state.value);
    this.#lastValue = copy(value);
    this.#wasShown = false;
    // A new control is as empty as it can be, and may have a default of its own.
    if (this.#isNew && value === null) return;
    this.#boundary.attempt('write', () => {
      if (type.write) type.write(control, value, state);
      else control.value = value;
    });
  }
}
