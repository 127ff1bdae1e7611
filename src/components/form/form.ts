import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { consume } from '../../di/consume.js';
import { listen } from '../../dom/events.js';
import { isServer } from '../../dom/page.js';
import { attribute } from '../../element/attribute.js';
import { checkFunction } from '../../element/check-function.js';
import { SashElement } from '../../element/element.js';
import { render } from '../../element/html.js';
import { builtIn, needsPage, writeAttribute } from '../../element/internal.js';
import type { ElementClass } from '../../element/register.js';
import { copy, isSame } from '../../form-builder/data.js';
import type { Answering } from '../../form-builder/draft.js';
import { checkObject } from '../../form-builder/errors.js';
import type {
  Field,
  FieldErrors,
  FieldGroup,
  FormEditEvent,
  FormValidator,
  FormValues,
} from '../../form-builder/field.js';
import { submitQuietly } from '../../form-builder/internal.js';
import { countOf, isName, planOf } from '../../form-builder/plan.js';
import { errorText } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { SIZES, type Size } from '../../theme/size.js';
import { sizes } from '../../theme/size.styles.js';
import { SashButton } from '../button/button.js';
import type { Binding } from './binding.js';
import { FieldList } from './field-list.js';
import { checkType, FieldTypes, typeUsers, type FieldTypeMap } from './field-types.js';
import type { FieldView } from './field-view.js';
import { styles } from './form.styles.js';
import { renderFrame } from './frame.js';
import { ServerErrors } from './server-errors.js';
import { actOnClick } from './slotted-buttons.js';
import { Submission } from './submission.js';
import { problemsOf, Summary } from './summary.js';
import { findType } from './types/built-in.js';

/**
 * A form that is built from a list of fields, over an object of values.
 *
 * @tag sash-form
 * @slot - The buttons, in place of the built-in one. `type="submit"` and `type="reset"` work.
 * @fires {CustomEvent<{ value: FormValues, submitter: HTMLElement | null }>} submit - It was submitted, and is valid.
 * @fires {CustomEvent<{ name: string, value: FormValues }>} input - The user has changed a field.
 * @fires {CustomEvent<{ name: string, value: FormValues }>} change - The user has committed a change.
 * @fires {Event} reset - It is about to be reset. That can be cancelled.
 * @fires {CustomEvent<{ name: string, error: Error }>} fielderror - A field's type is unknown, or its control could not be loaded.
 * @csspart form - The native form.
 * @csspart summary - The list of what is wrong.
 * @csspart summary-title - Its first line.
 * @csspart summary-link - Each of its links.
 * @csspart group - Each group.
 * @csspart group-label - A group's label.
 * @csspart group-hint - A group's hint.
 * @csspart field - The cell of each field.
 * @csspart control - Each control.
 * @csspart label - The label of a field whose control has none of its own.
 * @csspart hint - The hint of such a field.
 * @csspart error - The message of such a field.
 * @csspart link - The link of a `hyperlink` field.
 * @csspart image - The picture of an `image` field.
 * @csspart actions - The row of buttons.
 * @csspart submit-button - The built-in button.
 * @cssprop [--sash-form-gap=1rem] - The space between fields.
 * @cssstate dirty - It differs from the value that it started with.
 * @cssstate validating - A submit is waiting for a check or for a control.
 * @key Enter - In a field, presses the first submit button. On a line of the summary, goes to that field.
 */
export class SashForm extends SashElement {
  static override tagName = 'sash-form';
  /** @internal */
  static override [builtIn] = true;
  /** @internal */
  static override [needsPage] = true;
  static override dependencies: readonly ElementClass[] = [SashButton];
  static override styles: CSSResultGroup = [base, sizes, icons, styles];

  /** How many columns it has. Where it is narrow, it has one. */
  @attribute(1) columns!: number;

  /** The size of its controls. */
  @attribute('medium', { oneOf: SIZES }) size!: Size;

  /** The text of the built-in button. If it is empty, there is no button. */
  @attribute(strings.submit) submitLabel!: string;

  /** Set it while you save. The built-in button shows a spinner, and the form is not submitted. */
  @attribute(false) busy!: boolean;

  /** Disables every field, and keeps the form from being submitted. */
  @attribute(false) disabled!: boolean;

  /** A message about the whole form, such as a server's. The next submit clears it. */
  @attribute('') error!: string;

  readonly #provided = consume(this, FieldTypes);
  readonly #list = new FieldList(
    {
      changed: () => {
        this.requestUpdate();
      },
      edited: (view, type) => {
        this.#onEdit(view, type);
      },
      failed: (name, error) => {
        console.error(error);
        queueMicrotask(() => this.#emit('fielderror', { name, error }));
      },
    },
    (name) => findType(name, this.#types, this.#provided.value),
  );
  readonly #errors = new ServerErrors(this.#list);
  readonly #summary = new Summary(this.#list);
  readonly #submission = new Submission(this.#list, {
    isOpen: () => !this.busy && !this.disabled,
    refresh: () => {
      this.#refresh();
    },
    reportValidity: () => this.reportValidity(),
    send: (detail, receiver) => {
      this.#clearMessages();
      this.#answering = 'submit';
      this.#errors.isAwaited = true;
      if (receiver) receiver(detail.value);
      else {
        const event = new CustomEvent('submit', { bubbles: true, cancelable: true, detail });
        // Also where a native form's event has it.
        this.dispatchEvent(Object.assign(event, { submitter: detail.submitter }));
      }
    },
  });

  #fields: readonly (Field | FieldGroup)[] = [];
  #lastDefault: FormValues | undefined;
  #types: FieldTypeMap = {};
  #validator: FormValidator | null = null;
  #answering: Answering;
  #isUpdating = false;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** The fields and groups: `{ name, type, label, … }[]`. What is wrong with them is thrown. */
  get fields(): readonly (Field | FieldGroup)[] {
    return this.#fields;
  }

  set fields(fields: readonly (Field | FieldGroup)[] | null | undefined) {
    this.#list.plan = planOf(fields ?? []);
    this.#fields = fields ?? [];
    this.requestUpdate();
  }

  /** The values by name, those of hidden fields too. The object that you set is never changed. */
  get value(): FormValues {
    return this.#list.draft.read();
  }

  set value(value: object | '' | null | undefined) {
    // Vue's `v-model` writes an empty string for `null`.
    const given = checkObject('value', value === '' ? null : value);
    this.#list.assign(given as FormValues, this.#answering);
    this.requestUpdate();
  }

  /** The value that it starts with, and goes back to on reset. Setting it never replaces an edit. */
  get defaultValue(): FormValues {
    return this.#list.draft.start;
  }

  set defaultValue(value: object | null | undefined) {
    const given = copy({ ...checkObject('defaultValue', value) }) as FormValues;
    // Lit sets an object again on each render.
    if (isSame(given, this.#lastDefault)) return;
    this.#lastDefault = given;
    if (this.dirty) this.#list.draft.start = given;
    else this.#list.reset(given);
    this.requestUpdate();
  }

  /** A server's messages, by field name. An edit clears its field's, and the next submit all. */
  get errors(): Record<string, string> {
    return Object.fromEntries(this.#errors.messages);
  }

  set errors(errors: FieldErrors | null | undefined) {
    this.#errors.set(checkObject('errors', errors));
    this.requestUpdate();
  }

  /** Field types for this form alone, by name. */
  get types(): FieldTypeMap {
    return this.#types;
  }

  set types(types: FieldTypeMap | null | undefined) {
    for (const [name, type] of Object.entries(checkObject('types', types))) checkType(name, type);
    this.#types = types ?? {};
    this.requestUpdate();
  }

  /** A check of all values. It returns a message, messages by name, nothing, or a promise of that. */
  get validator(): FormValidator | null {
    return this.#validator;
  }

  set validator(validator: FormValidator | null | undefined) {
    this.#validator = checkFunction(this, 'validator', validator);
    this.requestUpdate();
  }

  /** Whether it differs from the value that it started with. */
  get dirty(): boolean {
    return this.#list.isDirty;
  }

  /** @internal For a dialog's OK: submits with no event. Resolves to the value, if that goes through. */
  [submitQuietly](): Promise<FormValues | undefined> {
    return new Promise((resolve) => {
      this.#submission.request(null, resolve);
    });
  }

  /** Changes one value as the user would, but fires no event. */
  setValue(name: string, value: unknown): void {
    if (!isName(name)) throw new TypeError(`<sash-form>: setValue() needs a field's name`);
    this.#list.edit(name, value);
    const view = this.#list.shown.get(name);
    if (view?.binding?.hasBadInput && this.#answering !== 'edit') view.reset();
    this.#errors.edited(name);
    this.#refresh();
  }

  /** Goes back to the value that it started with, or starts from `value`, and clears all messages. */
  reset(value?: object): void {
    const start = value && (checkObject('the value of reset()', value) as FormValues);
    if (!this.dispatchEvent(new Event('reset', { bubbles: true, cancelable: true }))) return;
    this.#submission.cancel();
    this.#errors.isAwaited = false;
    this.#list.reset(start);
    this.#clearMessages();
  }

  /** Waits for checks and controls, and then fires `submit` or shows what is wrong. */
  requestSubmit(submitter: HTMLElement | null = null): void {
    this.#submission.request(submitter);
  }

  /** Is busy until `saving` settles, and shows the `errors` or the message of what it rejects with. Resolves to whether it succeeded. */
  async waitUntil(saving: PromiseLike<unknown>): Promise<boolean> {
    const { draft } = this.#list;
    const sent = copy(draft.values);
    this.busy = true;
    try {
      await saving;
      if (isSame(draft.values, sent)) this.#list.reset(sent);
      return true;
    } catch (error) {
      const { errors } = Object(error) as { errors?: unknown };
      const isByName = typeof errors === 'object' && !Array.isArray(errors);
      this.errors = isByName ? (errors as FieldErrors) : null;
      if (!this.#errors.messages.size) this.error = errorText(this, error);
      return false;
    } finally {
      this.busy = false;
      this.#refresh();
    }
  }

  /** Tells whether it is valid, and shows nothing. While a check or a control is pending, it is not. */
  checkValidity(): boolean {
    this.#refresh();
    return !this.#list.isPending && !problemsOf(this.#list).size;
  }

  /** Like `checkValidity()`, but shows the messages and the summary, which takes focus. */
  reportValidity(): boolean {
    const isValid = this.checkValidity();
    const problems = problemsOf(this.#list);
    this.#summary.report(problems);
    for (const view of this.#list.shown.values()) view.report();
    this.#refresh();
    if (problems.size) this.shadowPart('summary').focus();
    return isValid;
  }

  /** Focuses the first field that takes it. */
  override focus(options?: FocusOptions): void {
    this.#refresh();
    [...this.#list.shown.values()].some((view) => view.focus(options));
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    typeUsers.add(this);
    this.onDisconnect(listen(window, 'click', this.#list.onClick, true));
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    typeUsers.delete(this);
    this.#submission.cancel();
    this.#list.cancelPending();
  }

  protected override update(changed: PropertyValues): void {
    const serverErrors = this.#errors.messages;
    this.#isUpdating = true;
    try {
      // The grid has to be in the tree, where controls find their language, before it is filled.
      super.update(changed);
      const { size, disabled, validator } = this;
      const columns = countOf(this.columns) ?? 1;
      this.#list.update({ columns, size, disabled, validator, serverErrors });
      render(this.#summary.render(this.error, serverErrors), this.shadowPart('top'));
    } finally {
      this.#isUpdating = false;
    }
    this.toggleState('dirty', this.dirty);
    this.toggleState('validating', this.#submission.isWaiting);
    this.#submission.resume();
    if (this.#errors.isAwaited && (this.error || serverErrors.size)) {
      this.#errors.isAwaited = false;
      this.shadowPart('summary').focus();
    }
  }

  protected override render(): TemplateResult {
    return renderFrame(this, this.#list.grid, this.#submission.isWaiting);
  }

  /** Renders at once. A render can move focus, and so run listeners that ask for another. */
  #refresh(): void {
    this.requestUpdate();
    if (!this.#isUpdating) this.performUpdate();
  }

  #emit(type: string, detail: object, init?: EventInit): boolean {
    return this.dispatchEvent(new CustomEvent(type, { bubbles: true, detail, ...init }));
  }

  #clearMessages(): void {
    this.#errors.set();
    this[writeAttribute]('error', null);
    this.#summary.report();
    this.#refresh();
  }

  #onEdit(view: FieldView, type: 'input' | 'change'): void {
    const { name, binding } = view;
    const { value, isNew } = (binding as Binding).readEdit();
    const isEdit = isNew || type === 'input';
    const before = this.#answering;
    if (isEdit) {
      this.#submission.edited(view);
      this.#errors.isAwaited = false;
      this.#errors.edited(name);
      this.#list.edit(name, value);
    }
    // Chromium fires `change` from a focused control that a render takes away, with nothing new.
    if (isEdit || !this.#isUpdating) this.#refresh();
    this.#answering = 'edit';
    if (isEdit) this.#emit('input', this.#editDetail(name), { composed: true });
    if (type === 'change') this.#emit('change', this.#editDetail(name));
    // Unless a listener has submitted it.
    if ((this.#answering as string) === 'edit') this.#answering = isEdit ? undefined : before;
  }

  /** `value` is a getter, since only an app that reads it can write it back. */
  #editDetail(name: string): FormEditEvent['detail'] {
    let read = this.#list.draft.offer();
    return {
      name,
      get value() {
        return read();
      },
      set value(value) {
        read = () => value;
      },
    };
  }

  readonly #onClick = (event: Event): void => {
    if (this.hasUpdated) actOnClick(event, this.shadowPart('slot'), this);
  };
}
