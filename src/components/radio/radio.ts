import type { CSSResultGroup, TemplateResult } from 'lit';
import { Checkable } from '../../checkable/checkable.js';
import { checkable } from '../../checkable/checkable.styles.js';
import {
  beforeClick,
  configureInput,
  groupOf,
  membersOf,
  renderChoice,
  setChecked,
  startsBlank,
} from '../../checkable/internal.js';
import { moveOf, stepsOf, type ListRules } from '../../collection/navigation.js';
import { setAttribute } from '../../dom/attributes.js';
import { defaultAction } from '../../dom/events.js';
import { focusFirst } from '../../dom/focus-first.js';
import { isServer } from '../../dom/page.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { renderNow } from '../../form/internal.js';
import { base } from '../../theme/base.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { gatherDetached } from './detached-tree.js';
import { arrangeBeforeTab, RadioSet } from './radio-set.js';
import { styles } from './radio.styles.js';

const ARROWS: ListRules = { orientation: 'both', ends: false };

/**
 * One of several choices. It belongs with the others in its `sash-radio-group`, or, outside one,
 * with those of the same name and form.
 *
 * @tag sash-radio
 * @key Space - Checks it.
 * @key Arrows - Checks the next or the previous one of its group.
 * @key Enter - Submits its form.
 */
export class SashRadio extends Checkable {
  static override tagName = 'sash-radio';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, field, checkable, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** An upgrade reports the attributes that it finds as if they had just been set. */
  readonly #foundAttributes = new Set(
    ['name', 'checked'].filter((name) => this.hasAttribute(name)),
  );

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKeyDown, true);
  }

  /** Always `radio`, for code that tells controls apart by their type. */
  get type(): 'radio' {
    return 'radio';
  }

  set type(_: 'radio') {
    // Vue assigns the `type` that picks its kind of `v-model`.
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    this.onDisconnect(arrangeBeforeTab(this));
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (this.#foundAttributes.delete(name)) return;
    if (name === 'name' || (name === 'checked' && !this.restorable)) this.#uncheckDetachedOthers();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    this.changed();
    this.#uncheckDetachedOthers();
  }

  /** @internal */
  override [setChecked](checked: boolean): void {
    // The first render of another must not come later, and uncheck this one.
    if (checked && this.#hasDetachedOthers) this.#gatherOthers();
    super[setChecked](checked);
    if (checked) this.#uncheckDetachedOthers();
  }

  /** @internal */
  protected override [renderNow](): void {
    gatherDetached(this);
    super[renderNow]();
  }

  /** @internal */
  protected override [configureInput](input: HTMLInputElement): void {
    input.setAttribute('type', 'radio');
  }

  /** @internal */
  protected override [beforeClick](): () => void {
    const former = RadioSet.holding(this)?.checked;
    this.#uncheckDetachedOthers();
    return () => former?.[setChecked](true);
  }

  protected override controlRendered(input: HTMLInputElement): void {
    super.controlRendered(input);
    // A server sees no siblings.
    if (isServer()) return;
    const { isMissing } = RadioSet.update(this, { input, isDisabled: this.isDisabled });
    input.required = isMissing;
    // Some engines find no radio button missing its value unless it has a name.
    setAttribute(input, 'name', isMissing && (this[groupOf] ?? this.name) ? 'radio' : null);
  }

  protected override render(): TemplateResult {
    return this[renderChoice](html`<span class="mark"></span>`);
  }

  /** Whether it is outside a document, and may have others in its set that nothing has told of. */
  get #hasDetachedOthers(): boolean {
    return !this.isConnected && !!this.parentNode && !!(this.name || this[groupOf]);
  }

  #gatherOthers(): void {
    this[groupOf]?.[membersOf].sync();
    gatherDetached(this);
  }

  /**
   * For when it is checked, or gets a name or a form. Mere insertion into a tree outside a document
   * unchecks no other, so there a render cannot decide this.
   */
  #uncheckDetachedOthers(): void {
    if (!this.#hasDetachedOthers || this[startsBlank]) return;
    this.#gatherOthers();
    if (this.checked) RadioSet.holding(this)?.uncheckOthers(this);
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const steps = event.composedPath()[0] === this.control && stepsOf(moveOf(event, this), ARROWS);
    if (!steps) return;
    defaultAction(event, () => {
      event.preventDefault();
      const others = RadioSet.holding(this)?.othersAfter(this) ?? [];
      focusFirst(steps > 0 ? others : others.toReversed(), { focusVisible: true })?.click();
    });
  };
}
