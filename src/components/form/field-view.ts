import { nothing } from 'lit';
import { LatestTask } from '../../async/latest-task.js';
import { trackLoad } from '../../async/loads.js';
import { descendants } from '../../dom/composed-tree.js';
import { hooks } from '../../dom/hooks.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { html, render } from '../../element/html.js';
import { fieldError, reasonOf } from '../../form-builder/errors.js';
import type { FieldState, FormValues } from '../../form-builder/field.js';
import { afterLeaving } from '../../form/validation.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { Binding, type LostChoice } from './binding.js';
import { renderLabelled } from './field-label.js';
import type { FieldType } from './field-types.js';
import { FieldValidity } from './field-validity.js';
import { loadType, missingTag } from './load-type.js';

export interface ViewOwner {
  /** Something has arrived, or become due, that the form should show. */
  changed(): void;
  edited(view: FieldView, type: 'input' | 'change'): void;
  failed(name: string, error: Error): void;
}

let lastId = 0;

/** The cell of one field. It lasts for as long as `fields` has the name, shown or not. */
export class FieldView {
  readonly name: string;
  readonly cell = document.createElement('div');
  readonly validity: FieldValidity;
  binding: Binding | undefined;

  readonly #owner: ViewOwner;
  readonly #id = `field-${++lastId}`;
  readonly #loading = new LatestTask();
  #state: FieldState | undefined;
  /** The type's name and tag. The object may be a new one on each render. */
  #kind = '';
  #hasFailed = false;
  /** Whether to show messages for a control that does not do so itself. */
  #showsMessage = false;
  #stopAwaitingLeave: (() => void) | undefined;

  constructor(name: string, owner: ViewOwner) {
    this.name = name;
    this.#owner = owner;
    this.cell.part.add('field');
    this.cell.dataset.name = name;
    this.validity = new FieldValidity(name, owner.changed);
  }

  get label(): string {
    return this.#state?.label ?? '';
  }

  get isPending(): boolean {
    return this.#loading.isRunning || this.validity.task.isPending;
  }

  get hasFocus(): boolean {
    const root = this.cell.getRootNode();
    return root instanceof ShadowRoot && this.cell.contains(root.activeElement);
  }

  /** What keeps the form from being submitted. */
  get problem(): string {
    return this.#hasFailed
      ? localize(this.cell, strings.fieldFailed)(this.label || this.name)
      : this.validity.message;
  }

  /** Whether `value` is picked as a whole, as a checkbox's or a select's is, and not built up. */
  isChoice(value: unknown): boolean {
    const options = this.#state?.options ?? [];
    return (
      typeof value === 'boolean' || options.some((each) => value == null || each.value === value)
    );
  }

  update(typeName: string, type: FieldType | undefined, state: FieldState): LostChoice {
    this.#state = state;
    const kind = `${typeName} ${type?.tag ?? ''}`;
    if (kind !== this.#kind) {
      this.#kind = kind;
      this.binding = undefined;
      this.#loading.cancel();
      this.#hasFailed = false;
    }
    if (!type) this.#fail(`has the unknown type "${typeName}". Register it, or use another`);
    else if (this.binding) this.binding.type = type;
    else this.#createControl(type, state);
    return this.binding?.update(state);
  }

  /** Puts a new control on the page. It must be there, to know its language, before it is asked. */
  attach(): void {
    const { binding, cell } = this;
    if (!binding || cell.contains(binding.control)) return;
    render(renderLabelled(this.#id, binding, this.#state as FieldState, ''), cell);
    // Its type has chosen its texts before it had a language.
    if (hooks.translate) binding.update(this.#state as FieldState);
  }

  validate(values: FormValues, fromForm = '', fromServer = ''): void {
    const { binding } = this;
    const state = this.#state as FieldState;
    if (!binding) {
      this.validity.clear();
      const [look, text] = this.#hasFailed ? ['shown wrong', this.problem] : ['', this.label];
      // It holds focus for a control that is on its way, as when a dialog opens.
      const [tab, busy] = [this.#loading.isRunning ? 0 : nothing, this.isPending];
      render(
        html`<div class="absent ${look}" tabindex=${tab} aria-busy=${busy}>${text}</div>`,
        this.cell,
      );
      return;
    }
    this.validity.validate(binding, state, values, fromForm);
    const { control } = binding;
    // The control clears it by itself on an edit, so what it has now is what counts.
    if (binding.isSashControl && (control.getAttribute('error') ?? '') !== fromServer) {
      Reflect.set(control, 'error', fromServer || null);
    }
    const message = fromServer || (this.#showsMessage ? this.validity.message : '');
    render(renderLabelled(this.#id, binding, state, message), this.cell);
  }

  /** Shows its message from now on. */
  report(): void {
    this.#showsMessage = true;
    if (!this.problem || !this.binding?.isSashControl) return;
    this.binding.control.dispatchEvent(new Event('invalid', { cancelable: true }));
  }

  focus(options?: FocusOptions): boolean {
    const { binding, cell } = this;
    const candidates = binding
      ? [binding.control, ...descendants(binding.control)]
      : [...cell.children];
    return candidates.some((each) => {
      unshadowed(each as HTMLElement).focus(options);
      return this.hasFocus;
    });
  }

  /** Lets a control that could not be loaded be tried once more. */
  retry(): void {
    if (this.#hasFailed) this.#kind = '';
  }

  reset(): void {
    this.cancelPending();
    this.#showsMessage = false;
    this.binding?.control.formResetCallback?.();
    this.binding?.forgetValue();
  }

  /** Ends what it is waiting for, as it is hidden or has left the page. */
  cancelPending(): void {
    if (this.validity.task.isPending) this.validity.clear();
    this.#stopAwaitingLeave?.();
    this.#stopAwaitingLeave = undefined;
  }

  #createControl(type: FieldType, state: FieldState): void {
    const missing = typeof type.tag === 'string' && missingTag(type);
    if (missing) {
      if (!this.#loading.isRunning && !this.#hasFailed) this.#load(type, missing);
      return;
    }
    this.#loading.cancel();
    try {
      if (missing === false) throw new TypeError('its type has no tag');
      const binding = new Binding(type, state);
      this.binding = binding;
      this.#hasFailed = false;
      const onEdit = (event: Event): void => {
        event.stopPropagation();
        if (binding === this.binding && !binding.type.displayOnly) this.#onEdit(event);
      };
      binding.control.addEventListener('input', onEdit);
      binding.control.addEventListener('change', onEdit);
    } catch (error) {
      this.#fail(`could not be made: ${reasonOf(error)}`, error);
    }
  }

  #load(type: FieldType, missing: string): void {
    const finish = (error?: unknown): void => {
      if (missingTag(type)) {
        this.#fail(`could not load its control: ${reasonOf(error)}`, error);
        customElements.whenDefined(missing).then(this.#owner.changed, () => undefined);
      }
      this.#owner.changed();
    };
    this.#loading.start({
      ask: (signal) => {
        const loading = loadType(type);
        trackLoad({ what: `the field "${this.name}"`, for: this.cell }, loading, signal);
        return loading;
      },
      onAnswer: finish,
      onFailure: finish,
    });
  }

  #fail(problem: string, cause?: unknown): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    this.#owner.failed(this.name, fieldError(this.name, problem, cause));
  }

  #onEdit(event: Event): void {
    if (!this.#showsMessage && !this.binding?.isSashControl) {
      this.#stopAwaitingLeave ??= afterLeaving(this.cell, () => {
        this.#stopAwaitingLeave?.();
        this.#showsMessage = true;
        this.#owner.changed();
      });
    }
    this.#owner.edited(this, event.type as 'input' | 'change');
  }
}
