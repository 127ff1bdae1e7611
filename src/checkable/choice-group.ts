import { nothing, type TemplateResult } from 'lit';
import { ORIENTATIONS, type Orientation } from '../dom/aria.js';
import { focusFirst } from '../dom/focus-first.js';
import { unshadowed } from '../dom/unshadowed.js';
import { attribute } from '../element/attribute.js';
import { html } from '../element/html.js';
import { readAttribute } from '../element/internal.js';
import { renderOnSlotChange } from '../element/slots.js';
import { FormControl, type FormValue } from '../form/form-control.js';
import { hasOwnLabel } from '../form/internal.js';
import { entriesOf } from '../form/values.js';
import { Checkable } from './checkable.js';
import {
  checkedValues,
  defaultFor,
  isDirty,
  isNewTo,
  memberChanged,
  memberEdited,
  memberSet,
  memberType,
  regroup,
  wants,
} from './internal.js';

/** With those that slots among them pass in. */
function elementsIn(parent: Element): Element[] {
  return [...unshadowed(parent).querySelectorAll('*')].flatMap((each) =>
    each instanceof HTMLSlotElement
      ? each.assignedElements({ flatten: true }).flatMap((child) => [child, ...elementsIn(child)])
      : each,
  );
}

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

  /** The values last chosen. A member that arrives with one of them is checked. */
  #wanted: string[] | undefined;
  /** Whether they were assigned to `value`, which also overrules a member's own default. */
  #assigned = false;
  #busy = false;

  constructor() {
    super();
    // A `<label>` outside clicks the host.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this) this.focus();
    });
    this.addEventListener('slotchange', () => {
      this.changed();
    });
  }

  protected get members(): Checkable[] {
    const found = elementsIn(this).filter(
      (each): each is Checkable => each instanceof Checkable && each.group === this,
    );
    // Outside a document, or before this element was defined, nothing has told them.
    this.#batch(() => {
      for (const member of found) if (member[isNewTo](this)) member[regroup]();
    });
    return found;
  }

  /** @internal */
  protected get [checkedValues](): string[] {
    return this.members.filter(({ checked }) => checked).map(({ value }) => value);
  }

  protected override get formValue(): FormValue {
    const own = this.members.filter(
      (each) => each.checked && !each.name && !each.disabled && !each.matches(':disabled'),
    );
    return entriesOf(
      this.name,
      own.map(({ value }) => value),
    );
  }

  protected override get restorable(): boolean {
    return this[isDirty];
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
      this.#batch(() => {
        for (const member of this.members) member[regroup]();
      });
    }
    super.attributeChangedCallback(name, old, text);
  }

  /** @internal Whether a choice has been made, which a new default must not take away. */
  get [isDirty](): boolean {
    return !!this.#wanted;
  }

  /** @internal Whether a member with this value starts checked, if the group has a say. */
  [defaultFor](value: string): boolean | undefined {
    return this[readAttribute]('value') === null ? undefined : value === this.defaultValue;
  }

  /** @internal Whether a member that arrives, or gets a new value, is checked, if the group has a say. */
  [wants](value: string, arrives: boolean): boolean | undefined {
    const isWanted = this.#wanted?.includes(value);
    return this.#assigned || (arrives && isWanted) ? isWanted : undefined;
  }

  /** @internal What a member adds to the value has changed. */
  [memberChanged](): void {
    if (!this.#busy) this.changed();
  }

  /** @internal A script has checked or unchecked a member. It means that element, not its value. */
  [memberSet](): void {
    if (this.#busy) return;
    this.#wanted = [];
    this.#assigned = false;
  }

  /** @internal */
  [memberEdited](): void {
    this.#wanted = this[checkedValues];
    this.#assigned = false;
    this.edited();
  }

  /** Checks exactly those of `members` that have these values, and any that arrive with one. */
  protected assign(values: string[], members = this.members): void {
    this.#wanted = values;
    this.#assigned = true;
    this.#batch(() => {
      for (const member of members) member.checked = values.includes(member.value);
    });
    this.changed();
  }

  protected override reset(): void {
    this.#wanted = undefined;
    this.#assigned = false;
    this.#batch(() => {
      for (const member of this.members) member.formResetCallback(true);
    });
  }

  protected override controlRendered(): void {
    (this.shadowPart('judge') as HTMLInputElement).checked = this[checkedValues].length > 0;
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

  /** Runs changes to several members without a render after each. */
  #batch(change: () => void): void {
    const was = this.#busy;
    this.#busy = true;
    change();
    this.#busy = was;
  }
}
