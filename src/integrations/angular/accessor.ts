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
  min?: string;
  max?: string;
  validity?: Partial<ValidityState>;
  addController?(controller: { hostUpdated(): void }): void;
  formResetCallback?(): void;
}

/** The part of Angular's `AbstractControl` that is read here. */
export interface Model {
  readonly value: unknown;
  readonly pristine: boolean;
  readonly untouched: boolean;
}

/** What is wrong with a control. `min` and `max` have the shape of Angular's own errors. */
type ControlErrors = Record<string, true> & {
  min?: { min: number | string; actual: unknown };
  max?: { max: number | string; actual: unknown };
};

/** Their kind must be known before they are upgraded. Others tell it by their `type`. */
const KINDS: Partial<Record<string, string>> = {
  'sash-checkbox': 'checkbox',
  'sash-switch': 'checkbox',
  'sash-file-input': 'file',
  'sash-number-input': 'number',
  'sash-slider': 'number',
};

/** These become errors under their own names. */
const FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
] as const;

/** Angular also runs on a server. */
const hasPage = (): boolean => typeof document !== 'undefined' && 'customElements' in globalThis;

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
  #onValidatorChange: (() => void) | undefined;
  /** What Angular has last heard or said. */
  #known: { value?: unknown; isBad?: boolean; isEdit?: boolean } = {};
  /** The errors that Angular was last given, as JSON. */
  #reported = '';
  readonly #buffersComposition: boolean;
  #isComposing = false;

  /** `buffersComposition` is Angular's `COMPOSITION_BUFFER_MODE`, if the app provides that. */
  constructor(element: HTMLElement, buffersComposition?: boolean | null) {
    this.#element = element;
    // Android's keyboards compose every word.
    this.#buffersComposition =
      buffersComposition ?? !(hasPage() && /android \d/i.test(navigator.userAgent));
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

  get #errors(): Record<string, unknown> {
    const { validity = {}, min, max } = this.#element;
    const limit = (text = ''): unknown => (this.#kind === 'number' ? Number(text) : text);
    const errors: Record<string, unknown> = {};
    for (const flag of FLAGS) if (validity[flag]) errors[flag] = true;
    if (validity.rangeUnderflow) errors.min = { min: limit(min), actual: this.#value };
    if (validity.rangeOverflow) errors.max = { max: limit(max), actual: this.#value };
    // A bound `required` comes here, and does not reach an element that is yet to be upgraded.
    const isRequired = String(this.required ?? false) !== 'false';
    const isUnchecked = isRequired && this.#kind === 'checkbox' && !this.#model?.value;
    if (isUnchecked || (validity.valueMissing && !validity.badInput)) errors.required = true;
    return errors;
  }

  writeValue(value: unknown): void {
    const element = this.#element;
    // Signal Forms, which call no validator, write each edit back. That would erase unreadable text.
    if (!this.#model && this.#known.isEdit && isSame(value, this.#known.value)) return;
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

  validate(model: Model): ControlErrors | null {
    this.#model = model;
    const errors = this.#errors;
    this.#reported = JSON.stringify(errors);
    return Object.keys(errors).length ? (errors as ControlErrors) : null;
  }

  /** A new limit, or a validator's late answer, changes validity with no edit. */
  registerOnValidatorChange(onChange: () => void): void {
    const isWatching = !!this.#onValidatorChange;
    this.#onValidatorChange = onChange;
    if (!isWatching && hasPage()) void this.#watchValidity();
  }

  /** Listens to `input` and `change`. One edit fires both, and a search fires `input` alone. */
  handleEdit(): void {
    if (this.#isComposing) return;
    const now = { value: this.#value, isBad: this.#isBad, isEdit: true };
    if (isSame(now.value, this.#known.value) && now.isBad === this.#known.isBad) return;
    this.#known = now;
    this.#onChange?.(now.value);
  }

  /** Listens to `compositionstart` and `compositionend`. Unfinished text is held back. */
  handleComposition({ type }: Event): void {
    this.#isComposing = this.#buffersComposition && type === 'compositionstart';
    if (type === 'compositionend') this.handleEdit();
  }

  /** Listens to `focusout`, which also fires between the members of a group. */
  handleFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.#element.contains(relatedTarget as Node | null)) this.#onTouched?.();
  }

  async #watchValidity(): Promise<void> {
    const check = (): void => {
      if (this.#model && JSON.stringify(this.#errors) !== this.#reported)
        this.#onValidatorChange?.();
    };
    // `sashControl` may also be on a native element.
    if (!this.#element.localName.includes('-')) return;
    await customElements.whenDefined(this.#element.localName);
    this.#element.addController?.({
      // Not at once: a binding may have caused it, and Angular allows no change while it renders.
      hostUpdated: () => {
        queueMicrotask(check);
      },
    });
    check();
  }
}
