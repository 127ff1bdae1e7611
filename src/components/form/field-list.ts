import { matches } from '../../dom/unshadowed.js';
import { createElement } from '../../dom/page.js';
import { FormValidation } from '../../form-builder/validation.js';
import { copy } from '../../form-builder/data.js';
import { Draft, type Answering } from '../../form-builder/draft.js';
import { ErrorBoundary } from '../../form-builder/errors.js';
import type { FieldState, FormValidator, FormValues } from '../../form-builder/field.js';
import { messagesOf } from '../../form-builder/messages.js';
import { putAt, removeAt, valueAt } from '../../form-builder/paths.js';
import type { Plan, PlannedField } from '../../form-builder/plan.js';
import { visibilityOf, type Visibility } from '../../form-builder/visibility.js';
import { invalidText } from '../../form/verdict.js';
import type { Size } from '../../theme/size.js';
import { keepCaret } from './caret.js';
import type { FieldType } from './field-types.js';
import { FieldView, type ViewOwner } from './field-view.js';
import { layOut } from './layout.js';

const COMMAND = 'button,a,input[type=button],[role=button],[role=menuitem]';

export interface Settings {
  columns: number;
  size: Size;
  disabled: boolean;
  validator: FormValidator | null;
  serverErrors: ReadonlyMap<string, string>;
}

/** The fields of a form: their values, their controls, and what is wrong with them. */
export class FieldList {
  plan: Plan = { items: [], fields: [] };
  readonly grid = createElement('div');
  readonly draft = new Draft((values) => this.#complete(values));
  /** The views of the visible fields, in order and by name. */
  shown = new Map<string, FieldView>();
  /** What the form's validator says, by name. Under `''` is what it says of the whole form. */
  formMessages = new Map<string, string>();

  readonly #owner: ViewOwner;
  readonly #typeOf: (name: string) => FieldType | undefined;
  readonly #views = new Map<string, FieldView>();
  readonly #boundaries = new WeakMap<PlannedField, ErrorBoundary>();
  readonly #validation: FormValidation;
  #isEdited = false;
  /** Whether the user has clicked a button since their last edit. */
  #hasGivenCommand = false;
  /** The field that had focus when its control was taken away, until the next has loaded. */
  #focus: { view: FieldView; restore: () => void } | undefined;

  constructor(owner: ViewOwner, typeOf: (name: string) => FieldType | undefined) {
    this.#owner = owner;
    this.#typeOf = typeOf;
    this.#validation = new FormValidation(owner.changed, (error) => {
      console.error('<sash-form>: the validator failed:', error);
    });
  }

  get isPending(): boolean {
    return this.#validation.isPending || [...this.shown.values()].some((view) => view.isPending);
  }

  get isValidatorPending(): boolean {
    return this.#validation.isPending;
  }

  get isDirty(): boolean {
    return this.draft.isChanged || [...this.#views.values()].some((v) => v.binding?.hasBadInput);
  }

  /** What the user sees, without the hidden fields. */
  get submitted(): FormValues {
    const values = this.#asShown(this.draft.values);
    for (const { name } of this.plan.fields) if (!this.shown.has(name)) removeAt(values, name);
    return copy(values);
  }

  get #focusedView(): FieldView | undefined {
    return [...this.shown.values()].find((view) => view.hasFocus);
  }

  /** Hears each click on the page. One on a button may be what makes the app undo. */
  readonly onClick = (event: Event): void => {
    this.#hasGivenCommand ||= event.composedPath().some((node) => matches(node, COMMAND));
  };

  assign(values: FormValues, answering: Answering): void {
    const isEditing = !!this.#focusedView || !this.#hasGivenCommand;
    if (!this.draft.assign(values, answering, isEditing)) return;
    // Unreadable text stands for an empty value, and so would outlast another empty one.
    for (const view of this.#views.values()) if (view.binding?.hasBadInput) view.reset();
  }

  /** Changes one value, for the user or in their place. */
  edit(name: string, value: unknown): void {
    this.draft.edit(name, value, { isChoice: !!this.shown.get(name)?.isChoice(value) });
    this.#isEdited = true;
    this.#hasGivenCommand = false;
  }

  reset(values?: FormValues): void {
    this.draft.restart(values);
    for (const view of this.#views.values()) view.reset();
  }

  /** Cancels the validations that are under way. */
  cancelPending(): void {
    if (this.#validation.isPending) this.#validation.stop();
    for (const view of this.#views.values()) view.cancelPending();
  }

  update(settings: Settings): void {
    const focused = this.#focusedView;
    if (focused) this.#focus = { view: focused, restore: keepCaret(focused) };

    let visibility: Visibility;
    let rounds = this.plan.fields.length;
    // A choice that is no longer on offer is dropped, which may change the next field's options.
    do {
      visibility = visibilityOf(this.plan.fields, this.draft.values, this.#emptyOf);
    } while (this.#updateViews(visibility, settings) && rounds--);
    this.#isEdited = false;

    layOut(this.grid, this.plan.items, settings.columns, {
      of: (name) => this.shown.get(name)?.cell,
      focused: focused?.name,
    });
    for (const each of this.shown.values()) each.attach();
    this.#validate(this.#asShown(visibility.values), settings);

    const view = this.#focus?.view;
    if (view && !view.binding && view.isPending) return;
    if (view?.cell.isConnected) this.#focus?.restore();
    this.#focus = undefined;
  }

  readonly #emptyOf = (field: PlannedField): unknown => {
    const type = this.#typeOf(field.type);
    if (!type || type.displayOnly) return undefined;
    const boundary = this.#boundaries.get(field) ?? new ErrorBoundary(field.name);
    this.#boundaries.set(field, boundary);
    return boundary.attempt('empty', () => type.empty?.(field.config)) ?? null;
  };

  #complete(given: FormValues): FormValues {
    const values = { ...given };
    const copies = new Set();
    for (const field of this.plan.fields) {
      if (valueAt(values, field.name) !== undefined) continue;
      const value = field.config.defaultValue ?? this.#emptyOf(field);
      if (value !== undefined) putAt(values, field.name, value, copies);
    }
    return values;
  }

  #asShown(given: FormValues): FormValues {
    const values = { ...given };
    const copies = new Set();
    for (const [name, { binding }] of this.shown) {
      if (binding && !binding.type.displayOnly) putAt(values, name, binding.value, copies);
    }
    return values;
  }

  /** Returns whether that has changed a value. */
  #updateViews({ hidden, values }: Visibility, { size, disabled }: Settings): boolean {
    const shown = new Map<string, FieldView>();
    let hasChanged = false;
    for (const field of this.plan.fields) {
      if (hidden.has(field)) continue;
      const { name, label, hint } = field;
      const view = this.#views.get(name) ?? new FieldView(name, this.#owner);
      this.#views.set(name, view);
      shown.set(name, view);
      const state: FieldState = {
        ...field.config,
        ...{ name, label, hint, size, value: valueAt(values, name) },
        required: field.required(values),
        disabled: disabled || field.disabled(values),
        options: field.options(values),
      };
      const lost = view.update(field.type, this.#typeOf(field.type), state);
      // An empty list that no edit has brought about is most likely still being fetched.
      if (lost && (this.#isEdited || (lost === 'shown' && state.options.length))) {
        this.draft.put(name, view.binding?.read());
        hasChanged = true;
      }
    }
    const names = new Set(this.plan.fields.map(({ name }) => name));
    for (const [name, view] of this.#views) {
      if (!shown.has(name)) view.cancelPending();
      if (!names.has(name)) this.#views.delete(name);
    }
    this.shown = shown;
    return hasChanged;
  }

  #validate(values: FormValues, { validator, serverErrors }: Settings): void {
    if (validator) this.#validation.run(validator, null, values, validator);
    else this.#validation.stop();
    const { verdict } = this.#validation;
    const invalid = invalidText(this.grid);
    this.formMessages = messagesOf(
      invalid,
      verdict === false ? invalid() : verdict,
      this.plan.fields,
    );
    const hidden = this.plan.fields.filter(({ name }) => !this.shown.has(name));
    for (const { name } of hidden) this.formMessages.delete(name);
    for (const [name, view] of this.shown) {
      view.validate(values, this.formMessages.get(name), serverErrors.get(name));
    }
  }
}
