import { setAttribute } from '../dom/attributes.js';
import { attribute } from '../element/attribute.js';
import { readAttribute } from '../element/internal.js';
import { announceFill } from './fill-watcher.js';
import { FormControl, type FormValue } from './form-control.js';
import { hydrate, sendValue, typedText } from './hydration.js';
import { autofill, passedOn, relayChange, relaySelect, valueWritten } from './internal.js';
import { resetNative, withOwnForm } from './own-form.js';
import { WriteBack } from './write-back.js';

export type SelectionDirection = 'forward' | 'backward' | 'none';

interface Wrapper extends Element {
  control: Record<string, unknown>;
  [valueWritten](): void;
}

/**
 * Makes a property of a text field a view of the same one on its native element. With `'edits'`,
 * setting it changes the value.
 */
export function native(effect?: 'edits') {
  return (prototype: object, property: string): void => {
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Wrapper) {
        return this.control[property];
      },
      set(this: Wrapper, value: unknown) {
        const { control } = this;
        control[property] = value;
        if (effect && !sendValue(this, control.value as string)) this[valueWritten]();
      },
    });
  };
}

/**
 * The base of controls that wrap a native `<input>` or `<textarea>`. That element holds the value,
 * the default, the dirty flag and the selection, and so treats them as it always does.
 *
 * @fires {Event} select - Text has been selected.
 * @csspart box - The bordered box.
 */
export abstract class TextField extends FormControl {
  /** @internal The attributes that the native element gets word for word. */
  static [passedOn] = [
    'name',
    'dirname',
    'placeholder',
    'required',
    'readonly',
    'minlength',
    'maxlength',
    'autocomplete',
    'autocapitalize',
    'autocorrect',
    'spellcheck',
    'inputmode',
    'enterkeyhint',
    'title',
    'dir',
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this[passedOn]];
  }

  /** An example that shows while it is empty. */
  @attribute('') placeholder!: string;

  /** Whether the value can be read and submitted, but not edited. */
  @attribute(false) readOnly!: boolean;

  /** The fewest characters that the user may enter. */
  @attribute(-1) minLength!: number;

  /** The most characters that the user may enter. */
  @attribute(-1) maxLength!: number;

  /** What the browser may fill in. */
  @attribute('') autocomplete!: string;

  /** The name that the direction of its text is submitted under. */
  @attribute('') dirName!: string;

  /** A value that waits for the native element. */
  #pending: string | undefined;
  #dirty = false;
  /** The value as of the last `change`, or as a script left it. */
  #committed = '';
  /** Whether the user has made an edit since the last `change`. */
  #typed = false;
  readonly #writeBack = new WriteBack();

  constructor() {
    super();
    hydrate(this, typedText);
  }

  /** The text in it now. */
  get value(): string {
    return this.control.value;
  }

  set value(value: string | number | null) {
    if (sendValue(this, value)) return;
    this.#pending = value === null ? '' : String(value);
    this.#dirty = true;
    this.changed();
  }

  /** Where the selection starts. */
  @native() selectionStart!: number | null;

  /** Where the selection ends. */
  @native() selectionEnd!: number | null;

  /** Which way the selection was made. */
  @native() selectionDirection!: SelectionDirection | null;

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  protected override get currentValue(): string {
    return this.value;
  }

  protected override get formValue(): FormValue {
    const submitsMore = this.control.matches('[dirname],[wrap=hard i]');
    return submitsMore ? withOwnForm(this.control, (form) => new FormData(form)) : this.value;
  }

  protected override get restorable(): boolean {
    return this.#dirty;
  }

  /** Selects all of its text. */
  select(): void {
    this.control.select();
  }

  /** Selects a part of its text. */
  setSelectionRange(
    start: number | null,
    end: number | null,
    direction?: SelectionDirection,
  ): void {
    this.control.setSelectionRange(start, end, direction);
  }

  /** Replaces the selection, or the text from `start` to `end`. */
  setRangeText(text: string, ...range: [start?: number, end?: number, mode?: SelectionMode]): void {
    this.control.setRangeText(text, ...(range as [number, number]));
    this[valueWritten]();
  }

  /** @internal Call it after changing the native element's value on a script's behalf. */
  protected [valueWritten](): void {
    this.#dirty = true;
    this.refresh();
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    if (typeof given !== 'string') return;
    this.control.value = given;
    announceFill(this.control);
  }

  protected override reset(): void {
    this.#pending = undefined;
    this.#dirty = this.#typed = false;
    resetNative(this.control);
  }

  protected override restore(value: string): void {
    this.value = value;
  }

  protected override edited(): void {
    this.#dirty = this.#typed = true;
    this.#writeBack.announce();
    super.edited();
  }

  /** Fires `change` ahead of the native element, whose own then has nothing new to tell. */
  protected commit(): void {
    if (this.#typed && this.#committed !== this.value) this[relayChange]();
  }

  protected override controlRendered(input: HTMLInputElement): void {
    for (const name of (this.constructor as typeof TextField)[passedOn]) {
      setAttribute(input, name, this[readAttribute](name));
    }
    const value = this.#pending;
    this.#pending = undefined;
    // A framework writes back what was just typed. That must not move the caret or lose the `change`.
    const isSame = this.#typed && value === input.value;
    // Bad input has the value '', with which a script also clears it, as it does a native field.
    const isWriteBack = isSame && (!input.validity.badInput || this.#writeBack.isAnswering);
    if (value !== undefined && !isWriteBack) {
      input.value = value;
      // A mask that rewrites the text while the user types or fills it does not end their edit.
      this.#typed &&= input.matches(':focus') || this.#writeBack.isAnswering;
    }
    if (!this.#typed) this.#committed = input.value;
  }

  /** @internal A listener for the native element, whose event stops at the shadow root. */
  protected [relaySelect](): void {
    this.dispatchEvent(new Event('select', { bubbles: true }));
  }

  /** @internal The same for `change`. */
  protected [relayChange](): void {
    if (!this.#typed && this.#committed === this.value) return;
    this.#typed = false;
    this.#committed = this.value;
    this.emitChange();
  }
}
