/**
 * What the Angular directive does, with no import of Angular. `scripts/build/angular.js` writes the
 * directive around it.
 */

/** A Sash control. Until it is upgraded it has none of these, and keeps those that are set. */
interface Control extends HTMLElement {
  type?: string;
  value?: unknown;
  checked?: boolean;
  files?: FileList | readonly File[] | null;
  disabled?: boolean;
  validity?: Partial<ValidityState>;
  formResetCallback?(): void;
}

/** The part of Angular's `AbstractControl` that is read here. */
export interface Model {
  readonly value: unknown;
  readonly pristine: boolean;
  readonly untouched: boolean;
}

/** Their kind must be known before they are upgraded. Others tell it by their `type`. */
const KINDS: Partial<Record<string, string>> = {
  'sash-checkbox': 'checkbox',
  'sash-switch': 'checkbox',
  'sash-file-input': 'file',
  'sash-number-input': 'number',
  'sash-slider': 'number',
};

const toNumber = (text: unknown): number | null => (text === '' ? null : Number(text));

function isSame(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((each, index) => each === other[index]);
}

/** Angular's `ControlValueAccessor` and `Validator`, for any Sash control. */
export class ControlAccessor {
  /** The `required` attribute or binding. */
  required: boolean | string | null | undefined;

  readonly #element: Control;
  #model: Model | undefined;
  #onChange: ((value: unknown) => void) | undefined;
  #onTouched: (() => void) | undefined;
  /** What Angular has last heard or said. */
  #known: { value?: unknown; isBad?: boolean } = {};

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get #kind(): string | undefined {
    return KINDS[this.#element.localName] ?? this.#element.type;
  }

  get #isBad(): boolean {
    return !!this.#element.validity?.badInput;
  }

  /** Numbers are numbers, as with Angular's accessors for native inputs. */
  get #value(): unknown {
    const { checked, files, value } = this.#element;
    if (this.#kind === 'checkbox') return checked;
    if (this.#kind === 'file') return Array.from(files ?? []);
    if (this.#kind !== 'number') return value;
    return Array.isArray(value) ? value.map(toNumber) : toNumber(value);
  }

  writeValue(value: unknown): void {
    const element = this.#element;
    // Angular's reset fires no event at the form, so the control would go on showing its message.
    if (this.#model?.pristine && this.#model.untouched) element.formResetCallback?.();
    if (this.#kind === 'checkbox') element.checked = !!value;
    else if (this.#kind === 'file') element.files = (value ?? null) as File[] | null;
    else element.value = value ?? null;
    this.#known = { value, isBad: this.#isBad };
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.#element.disabled = disabled;
  }

  /** The two faults that Angular's own validators cannot tell from the value. */
  validate(model: Model): Record<string, true> | null {
    this.#model = model;
    if (this.#isBad) return { badInput: true };
    const isRequired = String(this.required ?? false) !== 'false';
    return isRequired && this.#kind === 'checkbox' && !model.value ? { required: true } : null;
  }

  /** Listens to `input` and `change`. One edit fires both, and a search fires `input` alone. */
  handleEdit(): void {
    const now = { value: this.#value, isBad: this.#isBad };
    if (isSame(now.value, this.#known.value) && now.isBad === this.#known.isBad) return;
    this.#known = now;
    this.#onChange?.(now.value);
  }

  /** Listens to `focusout`, which also fires between the members of a group. */
  handleFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.#element.contains(relatedTarget as Node | null)) this.#onTouched?.();
  }
}
