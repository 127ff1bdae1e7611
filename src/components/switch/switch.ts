import type { CSSResultGroup, TemplateResult } from 'lit';
import { Checkable } from '../../checkable/checkable.js';
import { checkable } from '../../checkable/checkable.styles.js';
import { configureInput, renderChoice } from '../../checkable/internal.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { base } from '../../theme/base.styles.js';
import { motion } from '../../theme/motion.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { styles } from './switch.styles.js';

/**
 * A setting that is on or off. To a form it is a checkbox.
 *
 * @tag sash-switch
 * @csspart thumb - The knob that slides.
 * @key Space - Turns it on or off.
 * @key Enter - Submits its form.
 */
export class SashSwitch extends Checkable {
  static override tagName = 'sash-switch';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, motion, sizes, field, checkable, styles];

  /** Always `checkbox`, for code that tells controls apart by their type. */
  get type(): 'checkbox' {
    return 'checkbox';
  }

  set type(_: 'checkbox') {
    // Vue assigns the `type` that picks its kind of `v-model`.
  }

  /** @internal */
  protected override [configureInput](input: HTMLInputElement): void {
    input.setAttribute('role', 'switch');
  }

  protected override render(): TemplateResult {
    return this[renderChoice](html`<span class="mark"><i part="thumb"></i></span>`);
  }
}
