import { nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ChildItems } from '../../collection/child-items.js';
import { forwardAria, FORWARDED_ARIA } from '../../dom/aria.js';
import { TAB_PANEL } from '../../dom/brands.js';
import { isServer } from '../../dom/page.js';
import { matches } from '../../dom/unshadowed.js';
import { attribute } from '../../element/attribute.js';
import { SashElement } from '../../element/element.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { prerenderItem, reveal, setState } from '../../tablist/internal.js';
import { isSameState, TAB_ITEMS, tabsOf, type PanelState } from '../../tablist/items.js';
import { base } from '../../theme/base.styles.js';
import { styles } from './tab-panel.styles.js';

/**
 * What a `sash-tab` shows. While it is hidden its content stays in the page, and its fields in their form.
 *
 * @tag sash-tab-panel
 * @slot - The content.
 * @csspart panel - The box around the content.
 * @cssstate selected - Its tab is the selected one.
 */
export class SashTabPanel extends SashElement {
  static override tagName = 'sash-tab-panel';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static [TAB_PANEL] = true;
  static override styles: CSSResultGroup = [base, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ARIA];
  }

  /** The value of its tab. Panels without one pair with the tabs without one, in their order. */
  @attribute('') value!: string;

  #state: PanelState | undefined;
  /** Whether it is laid out although it is not selected, so that an invalid field can take focus. */
  #isOffered = false;

  constructor() {
    super();
    this.addEventListener('invalid', this.#onInvalid, true);
    this.addEventListener('focusin', this.#onFocusIn, true);
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    ChildItems.moved(this, TAB_ITEMS);
  }

  /** @internal */
  [setState](state: PanelState | undefined): void {
    if (isSameState(state, this.#state)) return;
    this.#state = state;
    this.#isOffered = false;
    this.#renderNow();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (isServer()) tabsOf(this)?.[prerenderItem](this);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { isSelected = false, tab } = this.#state ?? {};
    this.toggleState('selected', isSelected);
    this.toggleState('offered', this.#isOffered);
    this.toggleState('concealed', !isSelected && !this.#isOffered);
    forwardAria(this, this.shadowPart('panel'), tab ? [tab] : []);
  }

  protected override render(): TemplateResult {
    const { isSelected, isNavigation } = this.#state ?? {};
    return html`
      <div
        id="panel"
        part="panel"
        role=${isNavigation ? 'group' : 'tabpanel'}
        tabindex=${isNavigation ? nothing : 0}
        ?hidden=${!isSelected && !this.#isOffered}
      >
        <slot></slot>
      </div>
    `;
  }

  /** So that a script can select a tab and focus a field of its panel in one go. */
  #renderNow(): void {
    this.requestUpdate();
    if (this.hasUpdated) this.performUpdate();
  }

  /**
   * A hidden field cannot be reported, so its form would refuse to submit and not say why. `invalid`
   * does not tell a report from a mere check, but only a report moves focus. So the panel is laid out
   * until just before the next paint, and is selected if focus comes.
   */
  readonly #onInvalid = ({ target }: Event): void => {
    if (!this.#state || this.#state.isSelected || this.#isOffered) return;
    if (isReportedBefore(target as Element)) return;
    this.#setOffered(true);
    requestAnimationFrame(() => {
      this.#setOffered(false);
    });
  };

  readonly #onFocusIn = (): void => {
    if (this.#isOffered) tabsOf(this)?.[reveal](this);
  };

  #setOffered(isOffered: boolean): void {
    this.#isOffered = isOffered;
    this.#renderNow();
  }
}

/** Whether an earlier invalid field has taken focus, as Sash's own do during their `invalid` event. */
function isReportedBefore(field: Element): boolean {
  const { activeElement } = field.getRootNode() as Partial<Document>;
  if (!activeElement || !matches(activeElement, ':invalid')) return false;
  return !!(field.compareDocumentPosition(activeElement) & Node.DOCUMENT_POSITION_PRECEDING);
}
