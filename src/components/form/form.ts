import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { consume } from '../../di/consume.js';
import { listen } from '../../dom/events.js';
import { isServer } from '../../dom/page.js';
import { matches } from '../../dom/unshadowed.js';
import { attribute } from '../../element/attribute.js';
import { checkFunction } from '../../element/check-function.js';
import { SashElement } from '../../element/element.js';
import { render } from '../../element/html.js';
import { builtIn, needsPage, writeAttribute } from '../../element/internal.js';
import type { ElementClass } from '../../element/register.js';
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
import { FormModel } from '../../form-builder/model.js';
import { countOf, isName, planOf } from '../../form-builder/plan.js';
import { lockFields } from '../../form/lock-fields.js';
import { errorText, localize } from '../../i18n/localize.js';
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
import { actOnClick } from './slotted-buttons.js';
import { Summary } from './summary.js';
import { findType } from './types/built-in.js';

const COMMAND = 'button,a,input[type=button],[role=button],[role=menuitem]';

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
 * @cssstate dirty - It has something that is not saved.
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

  /** Makes the fields read-only while it is busy. They keep the focus. */
  @attribute(false) lockWhileBusy!: boolean;

  /** Disables every field, and keeps the form from being submitted. */
  @attribute(false) disabled!: boolean;

  /** A message about the whole form, such as a server's. The next submit clears it. */
  @attribute('') error!: string;

  /** Keeps an `error` of yours through submits, until you clear it. Set it where a template binds `error`. */
  @attribute(false) keepError!: boolean;

  readonly #provided = consume(this, FieldTypes);
  readonly #list: FieldList = new FieldList({
    plan: () => this.#model.plan,
    columns: () => countOf(this.columns) ?? 1,
    typeOf: (name) => findType(name, this.#types, this.#provided.value),
    changed: ({ name }) => {
      this.#model.updater.changed(name);
      this.#schedule();
    },
    typing: ({ name }) => {
      this.#model.typing(name);
    },
    edited: (view, type) => {
      this.#onEdit(view, type);
    },
    failed: (name, error) => {
      console.error(error);
      queueMicrotask(() => this.#emit('fielderror', { name, error }));
    },
  });
  readonly #model: FormModel = new FormModel(this.#list, {
    isBusy: () => this.busy,
    setBusy: (isBusy) => (this.busy = isBusy),
    isDisabled: () => this.disabled,
    hasFocus: () => !!this.#list.focused,
    invalidText: () => localize(this, strings.invalid),
    overdueText: () => localize(this, strings.checkOverdue),
    reportValidity: () => this.reportValidity(),
    showFailure: (error) => (this.error = this.#failure = errorText(this, error)),
    clearMessages: ({ keepsNew }) => {
      const isKept = this.keepError && this.error !== this.#failure;
      const isNew = keepsNew && this.error !== this.#shownError;
      if (!isKept && !isNew) this[writeAttribute]('error', null);
      this.#summary.report();
    },
    schedule: () => {
      if (!this.#isUpdating) this.#schedule();
    },
    refresh: () => {
      this.#refresh();
    },
  });
  readonly #summary = new Summary(this.#list, this.#model);

  #fields: readonly (Field | FieldGroup)[] = [];
  #types: FieldTypeMap = {};
  #validator: FormValidator | null = null;
  #shownError = '';
  /** The `error` that the form has given itself, for a save that failed. */
  #failure = '';
  #isUpdating = false;
  #unlock: (() => void) | undefined;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** The fields and groups: `{ name, type, label, … }[]`. What is wrong with them is thrown. */
  get fields(): readonly (Field | FieldGroup)[] {
    return this.#fields;
  }

  set fields(fields: readonly (Field | FieldGroup)[] | null | undefined) {
    this.#model.plan = planOf(fields ?? []);
    this.#fields = fields ?? [];
    this.requestUpdate();
  }

  /** The values by name, those of hidden fields too. The object that you set is never changed. */
  get value(): FormValues {
    return this.#model.read();
  }

  set value(value: object | '' | null | undefined) {
    // Vue's `v-model` writes an empty string for `null`.
    const given = checkObject('value', value === '' ? null : value);
    this.#model.assign(given as FormValues);
    this.#schedule();
  }

  /** The value that it starts with, and goes back to on reset. Setting it never replaces an edit. */
  get defaultValue(): FormValues {
    return this.#model.saved;
  }

  set defaultValue(value: object | null | undefined) {
    this.#model.assignDefault(checkObject('defaultValue', value) as FormValues);
    this.#schedule();
  }

  /** A server's messages, by field name. An edit clears its field's, and the next submit all. */
  get errors(): Record<string, string> {
    return Object.fromEntries(this.#model.serverErrors);
  }

  set errors(errors: FieldErrors | null | undefined) {
    this.#model.errors.set(checkObject('errors', errors));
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

  /** Whether it has something that is not saved. */
  get dirty(): boolean {
    return this.#model.isDirty;
  }

  /** @internal For a dialog's OK: submits with no event. Resolves to the value, if that goes through. */
  [submitQuietly](): Promise<FormValues | undefined> {
    return new Promise((resolve) => {
      this.#model.submit({
        isChecked: true,
        yields: true,
        send: resolve,
        drop: () => {
          resolve(undefined);
        },
      });
    });
  }

  /** Changes one value as the user would, but fires no event. */
  setValue(name: string, value: unknown): void {
    if (!isName(name)) throw new TypeError(`<sash-form>: setValue() needs a field's name`);
    this.#model.setValue(name, value);
    this.#refresh();
  }

  /** Goes back to the value that it started with, or starts from `value`, and clears all messages. */
  reset(value?: object): void {
    const start = value && (checkObject('the value of reset()', value) as FormValues);
    if (!this.dispatchEvent(new Event('reset', { bubbles: true, cancelable: true }))) return;
    this.#model.reset(start);
  }

  /** Waits for checks and controls, and then fires `submit` or shows what is wrong. */
  requestSubmit(submitter: HTMLElement | null = null): void {
    this.#model.submit({
      isChecked: !submitter?.hasAttribute('formnovalidate'),
      send: (value) => {
        const detail = { value, submitter };
        const event = new CustomEvent('submit', { bubbles: true, cancelable: true, detail });
        // Also where a native form's event has it.
        this.dispatchEvent(Object.assign(event, { submitter }));
      },
    });
  }

  /** Is busy until `saving` settles, and shows the `errors` or the message of what it rejects with. Resolves to whether it succeeded. */
  waitUntil(saving: PromiseLike<unknown>): Promise<boolean> {
    return this.#model.save(saving);
  }

  /** Tells whether it is valid, and shows nothing. While a check or a control is pending, it is not. */
  checkValidity(): boolean {
    // An app may ask on each key.
    if (this.#model.isAnnouncing) this.#refresh();
    else this.#refreshAll();
    return !this.#model.isPending && !this.#summary.problems.size;
  }

  /** Like `checkValidity()`, but shows the messages and the summary, which takes focus. */
  reportValidity(): boolean {
    const isValid = this.checkValidity();
    const { problems } = this.#summary;
    this.#summary.report(problems);
    for (const view of this.#list.views) view.report();
    this.#refreshAll();
    if (problems.size) this.shadowPart('summary').focus();
    return isValid;
  }

  /** Focuses the first field that takes it. */
  override focus(options?: FocusOptions): void {
    this.#refresh();
    this.#list.views.some((view) => view.focus(options));
  }

  /** @internal Any update but an edit's visits every field, since rules may read more than the values. */
  override requestUpdate(...change: Parameters<SashElement['requestUpdate']>): void {
    // Lit's constructor calls it too.
    if (#model in this) this.#model.invalidate();
    super.requestUpdate(...change);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'busy' && old !== null && text === null) this.#model.saveEnded();
    if (name === 'busy' || name === 'lockwhilebusy') this.#updateLock();
  }

  override connectedCallback(): void {
    if (isServer()) return;
    super.connectedCallback();
    typeUsers.add(this);
    this.onDisconnect(listen(window, 'click', this.#onPageClick, true));
    this.#updateLock();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    typeUsers.delete(this);
    this.#model.cancelPending();
    for (const view of this.#list.all.values()) view.forgetEdit();
    this.#updateLock();
  }

  protected override update(changed: PropertyValues): void {
    const [list, model] = [this.#list, this.#model];
    this.#isUpdating = true;
    try {
      // The grid has to be in the tree, where controls find their language, before it is filled.
      super.update(changed);
      const { size, disabled, validator, error } = this;
      const visited = list.keepingFocus(() => model.update({ size, disabled, validator }));
      render(this.#summary.render(error, visited), this.shadowPart('top'));
      this.#shownError = error;
    } finally {
      this.#isUpdating = false;
    }
    this.toggleState('dirty', model.isChanged || list.hadUnsettledText);
    this.toggleState('validating', model.isSubmitWaiting);
    if (model.errors.isAwaited && (this.error || model.serverErrors.size)) {
      model.errors.isAwaited = false;
      this.shadowPart('summary').focus();
    }
  }

  protected override render(): TemplateResult {
    return renderFrame(this, this.#list.grid, this.#model.isSubmitWaiting);
  }

  /** Asks for an update of only the fields that the model knows to need one. */
  #schedule(): void {
    super.requestUpdate();
  }

  /** Makes that update at once. A render can move focus, and so run listeners that ask for another. */
  #refresh(): void {
    this.#schedule();
    if (!this.#isUpdating) this.performUpdate();
  }

  #refreshAll(): void {
    this.#model.invalidate();
    this.#refresh();
  }

  #updateLock(): void {
    const isLocked = this.isConnected && this.busy && this.lockWhileBusy;
    if (isLocked === !!this.#unlock) return;
    this.#unlock?.();
    this.#unlock = isLocked ? lockFields(this.#list.grid) : undefined;
  }

  #emit(type: string, detail: object, init?: EventInit): boolean {
    return this.dispatchEvent(new CustomEvent(type, { bubbles: true, detail, ...init }));
  }

  #onEdit({ name, binding }: FieldView, type: 'input' | 'change'): void {
    const { value, isNew } = (binding as Binding).readEdit();
    const isEdit = isNew || type === 'input';
    if (isEdit) this.#model.edit(name, value);
    else this.#model.updater.changed(name);
    // Chromium fires `change` from a focused control that a render takes away, with nothing new.
    if (isEdit || !this.#isUpdating) this.#refresh();
    const tell = (): void => {
      if (isEdit) this.#emit('input', this.#editDetail(name), { composed: true });
      if (type === 'change') this.#emit('change', this.#editDetail(name));
    };
    this.#model.announce(tell, { isEdit });
  }

  /** `value` is a getter, since only an app that reads it can write it back. */
  #editDetail(name: string): FormEditEvent['detail'] {
    let read = this.#model.offer();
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

  readonly #onPageClick = (event: Event): void => {
    if (event.composedPath().some((node) => matches(node, COMMAND))) this.#model.commandGiven();
  };

  readonly #onClick = (event: Event): void => {
    if (this.hasUpdated) actOnClick(event, this.shadowPart('slot'), this);
  };
}
