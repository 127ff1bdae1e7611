import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { moveOf } from '../../collection/navigation.js';
import { ORIENTATIONS, type Orientation } from '../../dom/aria.js';
import { defaultAction, keepFocus } from '../../dom/events.js';
import { isServer } from '../../dom/page.js';
import { attribute } from '../../element/attribute.js';
import { checkFunction } from '../../element/check-function.js';
import { html } from '../../element/html.js';
import { builtIn, readAttribute, writeAttribute } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { announceFill } from '../../form/fill-watcher.js';
import { FormControl, type FormValue } from '../../form/form-control.js';
import { labelText } from '../../form/forwarded-aria.js';
import { sendValue } from '../../form/hydration.js';
import { submitOnEnter } from '../../form/implicit-submission.js';
import {
  autofill,
  describeControl,
  hasOwnLabel,
  intercept,
  nativeFields,
} from '../../form/internal.js';
import { keepFromLabel, renderLabel } from '../../form/labels.js';
import { resetNative } from '../../form/own-form.js';
import { entriesOf, toStrings, type Values } from '../../form/values.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { base } from '../../theme/base.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { followPointer } from './pointer.js';
import { formatValue, Scale, splitList, type Marks } from './scale.js';
import { styles } from './slider.styles.js';
import { configureInputs, defaultValues, describeValues, holdBack } from './thumbs.js';

/**
 * Picks a number, or with `range` two, along a track. Each thumb holds a native range input.
 *
 * @tag sash-slider
 * @csspart value - The formatted value beside the label.
 * @csspart track - The whole line.
 * @csspart fill - The chosen stretch of it.
 * @csspart thumb - Each thumb.
 * @csspart mark - Each mark.
 * @csspart mark-label - The text of a mark.
 * @cssprop [--sash-slider-length=10rem] - The height of a vertical track.
 * @key Arrows - Takes one step.
 * @key Page Up, Page Down - Takes a larger step.
 * @key Home, End - Goes to `min` or `max`.
 * @key Tab - With `range`, moves from thumb to thumb.
 * @key Enter - Submits its form.
 */
export class SashSlider extends FormControl<string | string[]> {
  static override tagName = 'sash-slider';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, field, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'marks'];
  }

  /** The value that it starts with, and goes back to on reset. With `range` it is two: `20,80`. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** The lowest value. The default is 0. */
  @attribute('') min!: string;

  /** The highest value. The default is 100. */
  @attribute('') max!: string;

  /** The step between values, or `any`. The default is 1. */
  @attribute('') step!: string;

  /** Gives it two thumbs. `value` is then an array of two, and both are submitted under `name`. */
  @attribute(false) range!: boolean;

  /** Which way the track runs. A vertical one has its lowest value at the bottom. */
  @attribute('horizontal', { oneOf: ORIENTATIONS }) orientation!: Orientation;

  /** Text that is shown and spoken after the value, such as `%`. */
  @attribute('') unit!: string;

  #formatter: ((value: number) => string) | null = null;
  #marks: Marks | undefined;
  /** Values that wait for the native inputs. */
  #pending: string[] | undefined;
  #dirty = false;
  /** The value at the last render. */
  #shown = '';
  /** The value before the edit that is going on. */
  #before: string | undefined;

  /** Always `range`, for code that tells controls apart by their type. */
  get type(): 'range' {
    return 'range';
  }

  /** The number now, as text. With `range` it is the lower and the upper one. */
  get value(): string | string[] {
    const { value } = this.control;
    return this.range ? this.#values : value;
  }

  set value(value: Values) {
    if (sendValue(this, toStrings(value).join() || null)) return;
    this.#pending = toStrings(value);
    this.#dirty = true;
    this.changed();
  }

  /** The value as a number. With `range` it is the lower one. */
  get valueAsNumber(): number {
    return this.control.valueAsNumber;
  }

  set valueAsNumber(value: number) {
    if (sendValue(this, Number.isNaN(value) ? null : value)) return;
    this.control.valueAsNumber = value;
    this.value = this.#values;
  }

  /** Turns a value into the text that is shown and spoken, in place of `unit`. */
  get formatter(): ((value: number) => string) | null {
    return this.#formatter;
  }

  set formatter(formatter: ((value: number) => string) | null | undefined) {
    this.#formatter = checkFunction(this, 'formatter', formatter);
    this.changed();
  }

  /**
   * `true` for a mark at each step, or a list of values or of `{ value, label }`. The attribute is
   * bare, or lists values, which are then labelled.
   * @attr marks
   */
  get marks(): Marks {
    const listed = this[readAttribute]('marks');
    const values = splitList(listed ?? '').map(Number);
    const labelled = values.map((value) => ({ value, label: formatValue(value, this) }));
    return this.#marks ?? (values.length ? labelled : listed !== null);
  }

  set marks(marks: Marks | string | null | undefined) {
    if (typeof marks === 'string') this[writeAttribute]('marks', marks);
    else if (marks && marks !== true && !(Array.isArray(marks) && !marks.includes(null))) {
      throw new TypeError(
        `<${this.localName}>: marks must be a boolean, or an array of numbers or { value, label }`,
      );
    }
    this.#marks = typeof marks === 'string' ? undefined : (marks ?? undefined);
    this.changed();
  }

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  protected override get currentValue(): string | string[] {
    return this.value;
  }

  protected override get formValue(): FormValue {
    return entriesOf(this.name, this.#values);
  }

  protected override get restorable(): boolean {
    return this.#dirty;
  }

  /** @internal */
  protected override get [nativeFields](): HTMLInputElement[] {
    return this.#inputs;
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.renderRoot.querySelectorAll('input')];
  }

  get #values(): string[] {
    return this.#inputs.map(({ value }) => value);
  }

  /** Raises the value by this many steps. */
  stepUp(steps?: number): void {
    this.#step('stepUp', steps);
  }

  /** Lowers it by this many steps. */
  stepDown(steps?: number): void {
    this.#step('stepDown', steps);
  }

  /** @internal Some engines correct a default anew when it is set again, for the limits as they are now. */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name !== 'value' || old !== text || !this.hasUpdated) return;
    for (const input of this.#inputs) input.setAttribute('value', input.defaultValue);
    this.changed();
  }

  /** @internal A key has moved a thumb, which may not pass the other. */
  override [intercept](event: Event): void {
    const input = event.composedPath()[0] as HTMLInputElement;
    if (event.type === 'input' && this.#inputs.includes(input) && !this.#holdBack(input)) {
      event.stopImmediatePropagation();
    } else super[intercept](event);
    // Engines drop the `change` of a key that restores what a script has since overwritten.
    if (event.type === 'input' && event.isTrusted) defaultAction(event, this.#commit);
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    const values = typeof given === 'string' ? splitList(given) : [];
    // A native input would make the middle of its track of anything else.
    if (values.length !== this.#inputs.length || !values.every((each) => isFinite(Number(each))))
      return;
    configureInputs(this.#inputs, new Scale(this), (name) => this[readAttribute](name), values);
    announceFill(this.control);
  }

  protected override reset(): void {
    this.#pending = this.#before = undefined;
    this.#dirty = false;
    this.#inputs.forEach(resetNative);
  }

  protected override restore(value: string | string[]): void {
    this.value = value;
  }

  protected override edited(): void {
    this.#before ??= this.#shown;
    this.#dirty = true;
    super.edited();
  }

  protected override controlRendered(): void {
    const scale = new Scale(this);
    if (isServer()) {
      this.#draw(defaultValues(this.defaultValue, this.range, scale), scale);
      return;
    }
    const inputs = this.#inputs;
    configureInputs(inputs, scale, (name) => this[readAttribute](name), this.#pending);
    this.#pending = undefined;
    const values = inputs.map(({ valueAsNumber }) => valueAsNumber);
    describeValues(inputs, this.#draw(values, scale));
    this.#shown = this.#values.join();
  }

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    for (const input of this.#inputs) super[describeControl](input, labels);
    if (!this.range) return;
    const slot = this.shadowPart('label').firstElementChild as HTMLSlotElement;
    const own = this[hasOwnLabel] ? slot.assignedNodes({ flatten: true }) : labels;
    const sources = control.ariaLabelledByElements?.length ? control.ariaLabelledByElements : own;
    const name = this.ariaLabel ?? sources.map((source) => labelText(source, this)).join(' ');
    this.#inputs.forEach((input, index) => {
      input.ariaLabelledByElements = null;
      input.ariaLabel = `${name} ${localize(this, index ? strings.maximum : strings.minimum)}`;
    });
  }

  protected override render(): TemplateResult {
    const scale = new Scale(this);
    const marks = scale.place(this.marks);
    const showsValue = this[hasOwnLabel] || this.unit || this.#formatter;
    return html`
      <div id="head">
        ${renderLabel(this.label, this[hasOwnLabel])}
        <span id="value" part="value" aria-hidden="true" ?hidden=${!showsValue}></span>
      </div>
      <div
        id="area"
        class=${this.orientation}
        @mousedown=${keepFocus}
        @click=${keepFromLabel}
        @keydown=${this.#onKeyDown}
        @keypress=${this.#onKeyPress}
        @pointerdown=${this.#onPointerDown}
      >
        <div id="track" part="track">
          <div part="fill"></div>
          ${marks.map(
            ({ value, label }) => html`
              <div
                part="mark"
                aria-hidden="true"
                data-at=${scale.shareOf(value)}
                .style=${`--_at:${scale.shareOf(value)}`}
              >
                ${label ? html`<span part="mark-label">${label}</span>` : nothing}
              </div>
            `,
          )}
          <div id="thumb-0" part="thumb">${this.#renderInput('control')}</div>
          ${this.range ? html`<div id="thumb-1" part="thumb">${this.#renderInput('upper')}</div>` : nothing}
        </div>
      </div>
      ${this.renderMessages()}
    `;
  }

  #renderInput(id: string): TemplateResult {
    return html`
      <input
        id=${id}
        type="range"
        aria-orientation=${this.orientation}
        aria-invalid=${this.showsError}
        ?disabled=${this.isDisabled}
        @change=${this.#commit}
      />
    `;
  }

  /** Puts the thumbs and the fill where `values` are. Returns the texts that it shows for them. */
  #draw(values: number[], scale: Scale): string[] {
    const shares = values.map((value) => scale.shareOf(value));
    const texts = values.map((value) => formatValue(value, this));
    shares.forEach((share, index) => {
      this.shadowPart(`thumb-${index}`).style.setProperty('--_at', String(share));
    });
    const { style } = this.shadowPart('track');
    style.setProperty('--_from', String(shares.at(-2) ?? 0));
    style.setProperty('--_to', String(shares.at(-1)));
    this.shadowPart('value').textContent = texts.join(' – ');
    return texts;
  }

  #step(method: 'stepUp' | 'stepDown', steps: number | undefined): void {
    const before = this.control.value;
    this.control[method](steps);
    // Written back, a value that the browser has left alone could be corrected.
    if (this.control.value !== before) this.value = this.#values;
  }

  /** Stops `moved` at the other thumb. Tells whether the value is then a new one. */
  #holdBack(moved: HTMLInputElement): boolean {
    holdBack(this.#inputs, moved);
    return this.#values.join() !== this.#shown;
  }

  readonly #moveThumb = (input: HTMLInputElement, value: number): boolean => {
    input.valueAsNumber = +value.toPrecision(14);
    const isNew = this.#holdBack(input);
    if (isNew) input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    return isNew;
  };

  #onPointerDown(down: PointerEvent): void {
    if (down.button || this.isDisabled) return;
    followPointer(down, {
      track: this.shadowPart('track'),
      inputs: this.#inputs,
      scale: new Scale(this),
      vertical: this.orientation === 'vertical',
      moveThumb: this.#moveThumb,
      end: this.#commit,
    });
  }

  /** WebKit does not mirror Left and Right in right-to-left text. */
  #onKeyDown(event: KeyboardEvent): void {
    const input = event.target as HTMLInputElement;
    const move = moveOf(event, input);
    if ((move !== 'forward' && move !== 'backward') || event.altKey || event.metaKey) return;
    if (getComputedStyle(input).direction !== 'rtl') return;
    defaultAction(event, () => {
      event.preventDefault();
      const { keyStep } = new Scale(this);
      this.#moveThumb(input, input.valueAsNumber + (move === 'forward' ? keyStep : -keyStep));
      this.#commit();
    });
  }

  #onKeyPress(event: KeyboardEvent): void {
    submitOnEnter(event, this);
  }

  readonly #commit = (): void => {
    const before = this.#before;
    this.#before = undefined;
    if (before !== undefined && before !== this.#shown) this.emitChange();
  };
}
