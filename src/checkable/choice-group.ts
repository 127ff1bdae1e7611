import { nothing, type TemplateResult } from 'lit';
import { ORIENTATIONS, type Orientation } from '../dom/aria.js';
import { focusFirst } from '../dom/focus-first.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { renderOnSlotChange } from '../element/slots.js';
import { DeferredRender } from '../form/deferred-render.js';
import { FormControl, type FormValue } from '../form/form-control.js';
import { hasOwnLabel, renderNow } from '../form/internal.js';
import { entriesOf } from '../form/values.js';
import type { Checkable } from './checkable.js';
import { membersOf, memberType, regroup } from './internal.js';
import { Members } from './members.js';

/**
 * The base of groups of checkboxes or radio buttons. Its members hold what is checked. It submits
 * those that have no name of their own, and judges them as one.
 *
 * @slot - The choices. They may be inside other elements.
 * @csspart choices - The box around the choices.
 */
export abstract class ChoiceGroup<Value> extends FormControl<Value> {
  /** Whether the choices are in a column or in a row. */
  @attribute('vertical', { oneOf: ORIENTATIONS }) orientation!: Orientation;

  abstract defaultValue: string;

  /** @internal */
  abstract get [memberType](): 'checkbox' | 'radio';

  /** @internal */
  readonly [membersOf]: Members<Checkable> = new Members<Checkable>(this, {
    onChange: () => {
      this.#renderForMembers();
    },
    onEdit: () => {
      this[membersOf].batch(() => {
        this.edited();
      });
      this.#renderForMembers();
    },
  });

  readonly #deferredRender = new DeferredRender(this, {
    render: () => {
      this.changed();
    },
    sync: () => {
      this[membersOf].sync();
    },
    formValue: () => this.formValue,
  });

  /** Whether a member was checked at the last render. */
  #hadChecked = false;

  constructor() {
    super();
    // A `<label>` outside clicks the host.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this) this.focus();
    });
  }

  protected get members(): Checkable[] {
    return this[membersOf].all;
  }

  protected override get formValue(): FormValue {
    const own = this[membersOf].checked.filter(
      (each) => !each.name && !each.disabled && !each.matches(':disabled'),
    );
    return entriesOf(
      this.name,
      own.map(({ value }) => value),
    );
  }

  protected override get restorable(): boolean {
    return this[membersOf].choice.isDirty;
  }

  /** Focuses the choice that Tab would. */
  override focus(options?: FocusOptions): void {
    const { members } = this;
    const first = this[memberType] === 'radio' ? members.filter(({ checked }) => checked) : [];
    focusFirst([...first, ...members], options);
  }

  override blur(): void {
    for (const member of this.members) member.blur();
  }

  override click(): void {
    HTMLElement.prototype.click.call(this);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (this.hasUpdated && (name === 'disabled' || name === 'value')) {
      this[membersOf].batch(() => {
        for (const member of this.members) member[regroup]();
      });
    }
    super.attributeChangedCallback(name, old, text);
  }

  /** @internal */
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    this.#deferredRender.formChanged();
  }

  /** @internal */
  protected override [renderNow](): void {
    this[membersOf].sync();
    super[renderNow]();
  }

  /** Checks exactly those of `members` that have these values, and any that arrive with one. */
  protected assign(values: string[], members = this.members): void {
    const wanted = new Set(values);
    this[membersOf].choice.assign(wanted);
    this[membersOf].batch(() => {
      for (const member of members) member.checked = wanted.has(member.value);
    });
    this.changed();
  }

  protected override reset(): void {
    this[membersOf].choice.reset();
    this[membersOf].batch(() => {
      for (const member of this.members) member.formResetCallback(true);
    });
  }

  protected override refresh(): void {
    if (this[membersOf].isBatching) this.requestUpdate();
    else super.refresh();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.#deferredRender.flush();
    return super.getUpdateComplete();
  }

  protected override controlRendered(): void {
    this.#hadChecked = this[membersOf].checkedCount > 0;
    this[membersOf].rendered();
    (this.shadowPart('judge') as HTMLInputElement).checked = this.#hadChecked;
  }

  protected override render(): TemplateResult {
    const isRadio = this[memberType] === 'radio';
    return html`
      <fieldset
        id="control"
        role=${isRadio ? 'radiogroup' : nothing}
        class=${this.showsError ? 'wrong' : nothing}
        aria-required=${(isRadio && this.required) || nothing}
        aria-invalid=${isRadio ? this.showsError : nothing}
        ?disabled=${this.isDisabled}
      >
        <legend id="label" part="label" ?hidden=${!this[hasOwnLabel]}>
          <slot name="label" @slotchange=${renderOnSlotChange}>${this.label}</slot>
        </legend>
        <slot part="choices" class=${this.orientation}></slot>
        <input id="judge" hidden name="judge" type=${this[memberType]} ?required=${this.required} />
      </fieldset>
      ${this.renderMessages()}
    `;
  }

  /** Validity cannot wait: `:invalid` has no moment at which to catch up. */
  #renderForMembers(): void {
    const { count, checkedCount } = this[membersOf];
    const flips = this.required && this.#hadChecked !== checkedCount > 0;
    if (flips || this.validator) this.changed();
    else if (this.hasUpdated) this.#deferredRender.request(count);
  }
}
