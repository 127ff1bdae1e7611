import type { Findings } from '../../form-builder/controls.js';
import { isBlank } from '../../form-builder/data.js';
import type { FieldState } from '../../form-builder/field.js';
import { showChecking } from '../../form/internal.js';
import { refusalIn } from '../../form/verdict.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import type { Binding, Control } from './binding.js';

/** The custom validity that each control has been given. */
const customMessages = new WeakMap<Control, string>();

function breaksConstraint({ validity }: Control): boolean {
  if (!validity || validity.valid) return false;
  const flags = Object.keys(ValidityState.prototype) as (keyof ValidityState)[];
  return flags.some((flag) => flag !== 'valid' && flag !== 'customError' && validity[flag]);
}

const isValidated = ({ control, type }: Binding, { disabled }: FieldState): boolean =>
  !disabled && !type.displayOnly && control.willValidate !== false;

/** A control of another make may know nothing of `required`. */
const isMissing = (binding: Binding, { required }: FieldState): boolean =>
  required && !binding.isSashControl && isBlank(binding.value);

const missingMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;

export const isCheckable = (binding: Binding, state: FieldState): boolean =>
  isValidated(binding, state) && !isMissing(binding, state) && !breaksConstraint(binding.control);

/**
 * Tells the control what is wrong with its value, and returns the message. Its own constraints come
 * first, then `validate`, then the form's validator.
 */
export function applyFindings(
  binding: Binding,
  state: FieldState,
  { check, fromForm }: Findings,
): string {
  const { control } = binding;
  const applies = isValidated(binding, state);
  let custom = '';
  if (applies && !breaksConstraint(control)) {
    if (isMissing(binding, state)) custom = missingMessage();
    else if (check.isOverdue) custom = localize(control, strings.checkOverdue);
    else custom = refusalIn(control, check.verdict) || fromForm;
  }
  if ((customMessages.get(control) ?? '') !== custom) control.setCustomValidity?.(custom);
  customMessages.set(control, custom);
  const isChecking = check.isUndecided && !check.isOverdue;
  control[showChecking]?.(isChecking);
  return custom || (applies && !isChecking && control.validationMessage) || '';
}
