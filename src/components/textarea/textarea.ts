import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { untranslated } from '../../dom/untranslated.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { builtIn, readAttribute, writeAttribute } from '../../element/internal.js';
import { box } from '../../form/box.styles.js';
import { field } from '../../form/field.styles.js';
import { hasOwnLabel, passedOn, relayChange, relaySelect } from '../../form/internal.js';
import { renderLabel } from '../../form/labels.js';
import { TextField } from '../../form/text-field.js';
import { base } from '../../theme/base.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { styles } from './textarea.styles.js';

/**
 * A text field of several lines, which grows with its text. As in `<textarea>`, the text between
 * its tags is its default value.
 *
 * @tag sash-textarea
 * @attr {string} value - The default value, in place of text between the tags.
 * @csspart textarea - The native textarea.
 * @csspart counter - The character count.
 * @cssprop [--sash-textarea-max-height=none] - The height at which it scrolls in place of growing.
 * @key Enter - Starts a new line.
 * @key Any other - Edits the text, as in a native textarea.
 */
export class SashTextarea extends TextField {
  static override tagName = 'sash-textarea';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, field, box, styles];
  /** @internal */
  static override [passedOn] = [...super[passedOn], 'rows', 'cols', 'wrap'];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The fewest lines that it shows. */
  @attribute(2) rows!: number;

  /** With `wrap="hard"`, the characters per line that are submitted. It does not set the width. */
  @attribute(20) cols!: number;

  /** `hard` submits the line breaks that wrapping has made, and `off` does not wrap. */
  @attribute('') wrap!: string;

  /** Shows how many characters it holds, out of `maxlength`. */
  @attribute(false) counter!: boolean;

  #children: MutationObserver | undefined;

  /** Always `textarea`, for code that tells controls apart by their type. */
  get type(): 'textarea' {
    return 'textarea';
  }

  /** The value that it starts with, and goes back to on reset. */
  get defaultValue(): string {
    const nodes = [...this.childNodes].filter((node) => node instanceof Text);
    const text = untranslated(this, nodes.map(({ data }) => data).join(''));
    // The parser drops a first line break from a `<textarea>`. Blanks alone are only indentation.
    return this[readAttribute]('value') ?? (text.trim() && text.replace(/^\n/, ''));
  }

  set defaultValue(value: string | number | null | undefined) {
    this[writeAttribute]('value', String(value ?? ''));
  }

  /** The length of the value. */
  get textLength(): number {
    return this.value.length;
  }

  protected override get control(): HTMLInputElement {
    if (this.#children?.takeRecords().length) this.changed();
    return super.control;
  }

  protected override firstUpdated(): void {
    this.#children = new MutationObserver(() => {
      this.changed();
    });
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
  }

  protected override controlRendered(textarea: HTMLInputElement): void {
    const { defaultValue, maxLength } = this;
    if (textarea.defaultValue !== defaultValue) textarea.defaultValue = defaultValue;
    super.controlRendered(textarea);
    const { value } = textarea;
    this.shadowPart('box').dataset.text = value || this.placeholder;
    if (!this.counter) return;
    const limit = maxLength < 0 ? '' : ` / ${maxLength}`;
    this.shadowPart('counter').textContent = `${value.length}${limit}`;
  }

  protected override render(): TemplateResult {
    return html`
      ${renderLabel(this.label, this[hasOwnLabel])}
      <div id="box" part="box">
        <textarea
          id="control"
          part="textarea"
          aria-invalid=${this.showsError}
          ?disabled=${this.isDisabled}
          @change=${this[relayChange]}
          @select=${this[relaySelect]}
        ></textarea>
      </div>
      ${this.renderMessages()}
      ${this.counter ? html`<div id="counter" part="counter" class="shown"></div>` : nothing}
    `;
  }
}
