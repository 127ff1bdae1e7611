import type { CSSResultGroup } from 'lit';
import { ChoiceGroup } from '../../checkable/choice-group.js';
import { choiceGroup } from '../../checkable/choice-group.styles.js';
import { membersOf, memberType } from '../../checkable/internal.js';
import { attribute } from '../../element/attribute.js';
import { builtIn } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { sendValue } from '../../form/hydration.js';
import { autofill, messageOf, restoreAsEdit } from '../../form/internal.js';
import type { Judge } from '../../form/judge.js';
import { toStrings, type Values } from '../../form/values.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { base } from '../../theme/base.styles.js';
import { sizes } from '../../theme/size.styles.js';

/**
 * Checkboxes or switches under one label, name and value. With `required`, one at least must be
 * checked.
 *
 * @tag sash-checkbox-group
 * @key Tab - Moves from checkbox to checkbox.
 * @key Space - Checks or unchecks one.
 */
export class SashCheckboxGroup extends ChoiceGroup<string[]> {
  static override tagName = 'sash-checkbox-group';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, field, choiceGroup];

  /** One value that starts checked. For several, put `checked` on the checkboxes. */
  @attribute('', { name: 'value' }) defaultValue!: string;

  /** @internal */
  get [memberType](): 'checkbox' {
    return 'checkbox';
  }

  /** The values of the checked checkboxes. */
  get value(): string[] {
    return this[membersOf].checkedValues;
  }

  set value(values: Values) {
    if (sendValue(this, values)) return;
    this.assign(toStrings(values));
  }

  protected override get currentValue(): string[] {
    return this.value;
  }

  /** @internal The browser's words are about one box. */
  protected override [messageOf](judge: Judge): string {
    const { valueMissing, customError } = judge.validity;
    const message = judge.validationMessage;
    return message && valueMissing && !customError
      ? localize(this, strings.chooseOneOrMore)
      : message;
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    const member = this.members.find(({ value }) => value === given);
    if (member || !given) this[restoreAsEdit](member ? [member.value] : []);
  }

  protected override restore(values: string[]): void {
    this.value = values;
  }
}
