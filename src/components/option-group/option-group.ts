import { css, type CSSResultGroup, type TemplateResult } from 'lit';
import { ChildItems } from '../../collection/child-items.js';
import { OPTION_GROUP } from '../../dom/brands.js';
import { attribute } from '../../element/attribute.js';
import { DormantElement } from '../../element/dormant-element.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { OPTIONS } from '../../listbox/option-elements.js';
import { rows } from '../../listbox/row.styles.js';
import { base } from '../../theme/base.styles.js';

const styles = css`
  :host {
    display: block;
  }
`;

/**
 * Options under a heading, in a `sash-select` or a `sash-combobox`.
 *
 * @tag sash-option-group
 * @slot - The options.
 * @slot label - The heading, in place of the `label` attribute.
 * @csspart label - The heading.
 */
export class SashOptionGroup extends DormantElement {
  static override tagName = 'sash-option-group';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [OPTION_GROUP] = true;
  static override styles: CSSResultGroup = [base, rows, styles];

  /** The heading. */
  @attribute('') label!: string;

  /** Whether none of its options can be chosen. */
  @attribute(false) disabled!: boolean;

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'disabled' && this.isConnected) ChildItems.of<Element>(this, OPTIONS)?.sync();
  }

  protected override render(): TemplateResult {
    return html`
      <div role="group" aria-labelledby="label">
        <div id="label" part="label" class="heading" aria-hidden="true">
          <slot name="label">${this.label}</slot>
        </div>
        <slot></slot>
      </div>
    `;
  }
}
