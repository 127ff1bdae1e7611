import type { CSSResultGroup, TemplateResult } from 'lit';
import { Checkable } from '../../checkable/checkable.js';
import { checkable } from '../../checkable/checkable.styles.js';
import { beforeClick, configureInput, renderChoice, setChecked } from '../../checkable/internal.js';
import { setAttribute } from '../../dom/attributes.js';
import { defaultAction, isTab, listen, shared } from '../../dom/events.js';
import { focusFirst } from '../../dom/focus-first.js';
import { isServer } from '../../dom/page.js';
import { html } from '../../element/html.js';
import { builtIn } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { base } from '../../theme/base.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { RadioSet } from './radio-set.js';
import { styles } from './radio.styles.js';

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

  static readonly #connected = new Set<SashRadio>();

  static readonly #watchTab = shared((top: Window) => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isTab(event)) return;
      for (const set of new Set([...this.#connected].map((radio) => radio.#set))) set?.beforeTab();
    };
    return listen(top, 'keydown', onKeyDown, true);
  });

  #set: RadioSet | undefined;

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

  /** @internal */
  get isUsable(): boolean {
    return !this.isDisabled;
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    SashRadio.#connected.add(this);
    this.onDisconnect(() => SashRadio.#connected.delete(this));
    this.onDisconnect(SashRadio.#watchTab(window));
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    this.changed();
  }

  /** @internal */
  place(position: number, count: number, isTabStop: boolean): void {
    const { control } = this;
    setAttribute(control, 'aria-posinset', String(position));
    setAttribute(control, 'aria-setsize', String(count));
    setAttribute(control, 'tabindex', isTabStop ? null : '-1');
    control.toggleAttribute('data-last', position === count);
  }

  /** @internal */
  protected override [configureInput](input: HTMLInputElement): void {
    input.setAttribute('type', 'radio');
  }

  /** @internal */
  protected override [beforeClick](): () => void {
    const former = this.#set?.checked;
    return () => former?.[setChecked](true);
  }

  protected override controlRendered(input: HTMLInputElement): void {
    super.controlRendered(input);
    // A server sees no siblings.
    if (isServer()) return;
    const { group, name } = this;
    const owner = name && (this.form ?? (this.isConnected && this.getRootNode()));
    const set = group ? RadioSet.of(group, '') : RadioSet.of(owner || this, name);
    if (set !== this.#set) this.#set?.delete(this);
    this.#set = set;
    set.update(this, input.checked);
    input.required = set.isMissing;
    // Some engines find no radio button missing its value unless it has a name.
    setAttribute(input, 'name', set.isMissing && (group ?? name) ? 'radio' : null);
  }

  protected override render(): TemplateResult {
    return this[renderChoice](html`<span class="mark"></span>`);
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (!key.startsWith('Arrow') || altKey || ctrlKey || metaKey) return;
    if (event.composedPath()[0] !== this.control) return;
    defaultAction(event, () => {
      event.preventDefault();
      const onward = getComputedStyle(this).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
      const all = this.#set?.members ?? [];
      if (key !== onward && key !== 'ArrowDown') all.reverse();
      const index = all.indexOf(this);
      const others = [...all.slice(index + 1), ...all.slice(0, index)];
      focusFirst(others, { focusVisible: true })?.click();
    });
  };
}
