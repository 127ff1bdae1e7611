import type { CSSResultGroup } from 'lit';
import { ChoiceGroup } from '../../checkable/choice-group.js';
import { choiceGroup } from '../../checkable/choice-group.styles.js';
import { membersOf, memberType } from '../../checkable/internal.js';
import { attribute } from '../../element/attribute.js';
import { builtIn } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { sendValue } from '../../form/hydration.js';
import { base } from '../../theme/base.styles.js';
import { sizes } from '../../theme/size.styles.js';

/**
 * Radio buttons under one label, name and value. It is one tab stop, and the arrow keys choose.
 *
 * @tag sash-radio-group
 * @key Tab - Enters at the checked button, and leaves the group.
 * @key Arrows - Checks the next or the previous button.
 */
export class SashRadioGroup extends ChoiceGroup<string> {
  static override tagName = 'sash-radio-group';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, field, choiceGroup];

  /** The value that starts checked, in place of `checked` on a radio button. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** @internal */
  get [memberType](): 'radio' {
    return 'radio';
  }

  /** The value of the checked radio button, or an empty string. Setting an empty one unchecks all. */
  get value(): string {
    return this[membersOf].checkedValues[0] ?? '';
  }

  set value(value: string | number | null | undefined) {
    if (sendValue(this, value)) return;
    const text = String(value ?? '');
    const { members } = this;
    const match = members.find((radio) => radio.value === text);
    // As with `RadioNodeList`, a value that none has changes nothing.
    this.assign([text], match ? [match] : text ? [] : members);
  }

  protected override get currentValue(): string {
    return this.value;
  }

  protected override restore(value: string): void {
    this.value = value;
  }
}
