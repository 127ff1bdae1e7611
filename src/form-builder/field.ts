/** The configuration of a form: what `fields` holds. */
import type { Message, Verdict } from '../form/verdict.js';
import type { Size } from '../theme/size.js';

export type FormValues = Record<string, unknown>;

/** A test of the values that can be written as JSON. With `field` alone, that field is not empty. */
export type Condition =
  | {
      /** A full name, such as `address.country`. */
      field: string;
      equals?: unknown;
      in?: readonly unknown[];
      includes?: unknown;
      min?: number | string;
      max?: number | string;
    }
  | { all: readonly Condition[] }
  | { any: readonly Condition[] }
  | { not: Condition };

export type Rule = boolean | Condition | ((values: FormValues) => unknown);

export interface FieldOption {
  value: string | number | boolean;
  /** The default is the value. */
  label?: string;
  /** The heading that it goes under, in a select or a combobox. */
  group?: string;
  /** Help under a radio button or a checkbox. */
  hint?: string;
  disabled?: boolean;
}

export type OptionList = readonly (FieldOption | string | number)[];

export type FieldOptions =
  | OptionList
  | { field: string; cases: Readonly<Record<string, OptionList>>; default?: OptionList }
  | ((values: FormValues) => OptionList | null | undefined);

interface Placed {
  label?: string;
  hint?: string;
  /** How many columns it takes. */
  span?: number | 'full';
  visible?: Rule;
  disabled?: Rule;
}

export interface Field extends Placed {
  /** Where its value is. Dots lead into nested objects. */
  name: string;
  /** The default is `text`. */
  type?: string;
  required?: Rule;
  readOnly?: boolean;
  options?: FieldOptions;
  /** What it holds while `value` has nothing under its name. */
  defaultValue?: unknown;
  /** Returns a message or `false` if the value is wrong, or a promise of that. */
  validate?(
    value: unknown,
    values: FormValues,
    options: { signal: AbortSignal },
  ): Verdict | PromiseLike<Verdict>;
  /** Another name for `validate`. */
  validator?: Field['validate'];
  /** What its type takes, such as `placeholder` or `min`. */
  [key: string]: unknown;
}

export interface FieldGroup extends Placed {
  type?: 'group';
  /** Goes before the names of its fields. */
  name?: string;
  /** The default is the number of columns that it spans. */
  columns?: number;
  fields: readonly (Field | FieldGroup)[];
}

/** A field as it is now: with its full name, its value, and the answers of its rules. */
export interface FieldState {
  readonly name: string;
  readonly label: string;
  readonly hint: string;
  readonly required: boolean;
  readonly disabled: boolean;
  readonly size: Size;
  readonly options: readonly FieldOption[];
  readonly value: unknown;
  readonly [key: string]: unknown;
}

/** Messages by field name, dotted, with brackets or nested. */
export interface FieldErrors {
  readonly [name: string]:
    Message | FieldErrors | readonly (Message | FieldErrors | null)[] | null | undefined;
}

/** Returns a message for the whole form, messages by field name, nothing, or a promise of that. */
export type FormValidator = (
  values: FormValues,
  options: { signal: AbortSignal },
) => Verdict | FieldErrors | PromiseLike<Verdict | FieldErrors>;

export type FormSubmitEvent<Value = FormValues> = CustomEvent<{
  value: Value;
  submitter: HTMLElement | null;
}> & { readonly submitter?: HTMLElement | null };

/** `name` is that of the field that was edited, and `value` is the whole form's. */
export type FormEditEvent<Value = FormValues> = CustomEvent<{ name: string; value: Value }>;
