import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { Checkable } from '../../checkable/checkable.js';
import { checkable } from '../../checkable/checkable.styles.js';
import { renderChoice, startsBlank } from '../../checkable/internal.js';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { DASH, TICK, icon } from '../../element/icons.js';
import { builtIn } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { styles } from './checkbox.styles.js';

/**
 * A checkbox with a label, a hint and its validation message.
 *
 * @tag sash-checkbox
 * @slot checked-icon - The tick.
 * @slot indeterminate-icon - The dash.
 * @cssstate indeterminate - It is indeterminate.
 * @key Space - Checks or unchecks it.
 * @key Enter - Submits its form.
 */
export class SashCheckbox extends Checkable {
  static override tagName = 'sash-checkbox';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, icons, field, checkable, styles];

  /** Whether it shows a dash, for a choice that is partly made. The user's next press clears it. */
  @attribute(false) indeterminate!: boolean;

  /** Whether the native checkbox was indeterminate at the last render. */
  #mixed = false;

  /** Always `checkbox`, for code that tells controls apart by their type. */
  get type(): 'checkbox' {
    return 'checkbox';
  }

  set type(_: 'checkbox') {
    // Vue assigns the `type` that picks its kind of `v-model`.
  }

  protected override willUpdate(): void {
    // A click clears the native flag, and a cancelled click brings it back.
    if (this.hasUpdated && this.control.indeterminate !== this.#mixed) {
      this.indeterminate = !this.#mixed;
    }
  }

  protected override controlRendered(input: HTMLInputElement): void {
    super.controlRendered(input);
    input.indeterminate = this.#mixed = this.indeterminate;
    this.toggleState('indeterminate', this.#mixed);
  }

  protected override render(): TemplateResult {
    const mixed = this.indeterminate;
    if (!mixed && this[startsBlank]) return this[renderChoice](nothing);
    return this[renderChoice](html`
      <slot class="mark" name="${mixed ? 'indeterminate' : 'checked'}-icon"
        >${icon(mixed ? DASH : TICK)}</slot
      >
    `);
  }
}
