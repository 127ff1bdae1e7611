/** HTML's formats, near enough to keep what is no number, date or time from being shown as one. */
const FORMATS: Record<string, RegExp | undefined> = {
  number: /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i,
  date: /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/,
  time: /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/,
};

/** Stands in for a native element, and notes what a control does to it. */
export class ServerPart {
  readonly dataset: Record<string, string> = {};
  textContent = '';
  checked = false;

  readonly style = {
    setProperty: (name: string, value: string): void => {
      this.setAttribute('style', `${this.getAttribute('style') ?? ''}${name}:${value};`);
    },
  };

  readonly #attributes = new Map<string, string>();

  /** What was done to it, as markup would say it. */
  get attributes(): [name: string, text: string][] {
    const all = new Map(this.#attributes);
    if (this.checked) all.set('checked', '');
    for (const [name, text] of Object.entries(this.dataset)) all.set(`data-${name}`, text);
    return [...all];
  }

  get value(): string {
    const text = this.getAttribute('value') ?? this.textContent;
    return FORMATS[this.getAttribute('type') ?? '']?.test(text) === false ? '' : text;
  }

  set value(value: string) {
    this.setAttribute('value', value);
  }

  set valueAsNumber(number: number) {
    if (Number.isNaN(number)) this.value = '';
    else if (/^(date|time)$/.test(this.getAttribute('type') ?? ''))
      this.valueAsDate = new Date(number);
    else this.value = String(number);
  }

  set valueAsDate(date: Date | null) {
    const [day = '', time = ''] =
      date && !Number.isNaN(+date) ? date.toISOString().split(/[TZ]/) : [];
    // A time has no more parts than it needs.
    this.value = this.getAttribute('type') === 'time' ? time.replace(/(:00)?\.000$/, '') : day;
  }

  /** Of a textarea. */
  get defaultValue(): string {
    return this.textContent;
  }

  set defaultValue(text: string) {
    this.textContent = text;
  }

  /** Only the limits, which a calendar shows. Dates and times sort as text. */
  get validity(): Partial<ValidityState> {
    const rank = (text: string): string | number =>
      this.getAttribute('type') === 'number' ? Number(text) : text;
    const [value, min, max] = [this.value, this.getAttribute('min'), this.getAttribute('max')];
    return {
      rangeUnderflow: !!value && !!min && rank(value) < rank(min),
      rangeOverflow: !!value && !!max && rank(value) > rank(max),
    };
  }

  /** Only to tell whether a step leads anywhere. */
  stepUp(steps: number): void {
    this.value = String(Number(this.value) + steps * (Number(this.getAttribute('step')) || 1));
  }

  stepDown(steps: number): void {
    this.stepUp(-steps);
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  setAttribute(name: string, text: string): void {
    this.#attributes.set(name, text);
  }

  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }

  toggleAttribute(name: string, on: boolean): void {
    if (on) this.setAttribute(name, '');
    else this.removeAttribute(name);
  }
}
