import { refusalIn } from '../../form/verdict.js';
import { Check } from '../../form-builder/check.js';
import { copy, isBlank } from '../../form-builder/data.js';
import { fieldError, reasonOf } from '../../form-builder/faults.js';
import type { Field, FormValues } from '../../form-builder/field.js';
import { valueAt } from '../../form-builder/paths.js';
import type { Binding, Control } from './binding.js';

/** As a control's validator, it has the control say that it is being checked. */
const undecided = (): Promise<never> => new Promise(() => undefined);

function breaksConstraint({ validity }: Control): boolean {
  const flags = Object.keys(ValidityState.prototype) as (keyof ValidityState)[];
  return flags.some((flag) => flag !== 'valid' && flag !== 'customError' && validity?.[flag]);
}

const missingMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;

/** Finds what is wrong with one field: by its control, then by `validate`, then by the form's validator. */
export class FieldValidity {
  message = '';
  readonly check: Check;

  readonly #name: string;
  /** The custom validity that each control has been given. */
  readonly #told = new WeakMap<Control, string>();

  constructor(name: string, onAnswer: () => void) {
    this.#name = name;
    this.check = new Check(onAnswer, (error) => {
      console.error(fieldError(name, `failed in validate: ${reasonOf(error)}`, error));
    });
  }

  /** `fromForm` is what the form's validator says of this field. */
  judge(binding: Binding, field: Field, values: FormValues, fromForm: string): void {
    const { control } = binding;
    const { check } = this;
    const value = valueAt(values, this.#name);
    const isJudged = !field.disabled && !binding.type.displayOnly && control.willValidate !== false;
    const isMissing = !!field.required && !binding.isOurs && isBlank(value);
    const isBroken = breaksConstraint(control);

    // A value that is wrong already is not worth a request.
    if (isJudged && !isMissing && !isBroken && field.validate) {
      check.run(field.validate, value, values, (watched, options) =>
        field.validate?.(copy(value), watched, options),
      );
    } else check.stop();

    const verdict = refusalIn(control, check.verdict);
    const isOpen = isJudged && !isBroken;
    const custom = isOpen ? (isMissing ? missingMessage() : verdict || fromForm) : '';
    if ((this.#told.get(control) ?? '') !== custom) control.setCustomValidity?.(custom);
    this.#told.set(control, custom);
    if (binding.isOurs) binding.set('validator', check.isUndecided ? undecided : undefined);
    const own = isJudged && !check.isUndecided && control.validationMessage;
    this.message = custom || own || '';
  }

  clear(): void {
    this.check.stop();
    this.message = '';
  }
}
