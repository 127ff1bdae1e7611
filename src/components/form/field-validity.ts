import { showChecking } from '../../form/internal.js';
import { refusalIn } from '../../form/verdict.js';
import { copy, isBlank } from '../../form-builder/data.js';
import { fieldError, reasonOf } from '../../form-builder/errors.js';
import type { Field, FormValues } from '../../form-builder/field.js';
import { valueAt } from '../../form-builder/paths.js';
import { FormValidation } from '../../form-builder/validation.js';
import type { Binding, Control } from './binding.js';

function breaksConstraint({ validity }: Control): boolean {
  const flags = Object.keys(ValidityState.prototype) as (keyof ValidityState)[];
  return flags.some((flag) => flag !== 'valid' && flag !== 'customError' && validity?.[flag]);
}

const missingMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;

/** Finds what is wrong with one field: by its control, then by `validate`, then by the form's validator. */
export class FieldValidity {
  message = '';
  readonly task: FormValidation;

  readonly #name: string;
  /** The custom validity that each control has been given. */
  readonly #customMessages = new WeakMap<Control, string>();

  constructor(name: string, onAnswer: () => void) {
    this.#name = name;
    this.task = new FormValidation(onAnswer, (error) => {
      console.error(fieldError(name, `failed in validate: ${reasonOf(error)}`, error));
    });
  }

  /** `fromForm` is what the form's validator says of this field. */
  validate(binding: Binding, field: Field, values: FormValues, fromForm: string): void {
    const { control } = binding;
    const { task } = this;
    const value = valueAt(values, this.#name);
    const isValidated =
      !field.disabled && !binding.type.displayOnly && control.willValidate !== false;
    const isMissing = !!field.required && !binding.isSashControl && isBlank(value);
    const isBroken = breaksConstraint(control);

    // A value that is wrong already is not worth a request.
    if (isValidated && !isMissing && !isBroken && field.validate) {
      task.run(field.validate, value, values, (watched, options) =>
        field.validate?.(copy(value), watched, options),
      );
    } else task.stop();

    const verdict = refusalIn(control, task.verdict);
    const isOpen = isValidated && !isBroken;
    const custom = isOpen ? (isMissing ? missingMessage() : verdict || fromForm) : '';
    if ((this.#customMessages.get(control) ?? '') !== custom) control.setCustomValidity?.(custom);
    this.#customMessages.set(control, custom);
    control[showChecking]?.(task.isUndecided);
    const own = isValidated && !task.isUndecided && control.validationMessage;
    this.message = custom || own || '';
  }

  clear(): void {
    this.task.stop();
    this.message = '';
  }
}
