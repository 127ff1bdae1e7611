import { nothing } from 'lit';
import { LatestTask } from '../../async/latest-task.js';
import { trackLoad } from '../../async/loads.js';
import { descendants } from '../../dom/composed-tree.js';
import { hooks } from '../../dom/hooks.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { html, render } from '../../element/html.js';
import type { FieldControl, Findings, LostChoice } from '../../form-builder/controls.js';
import { fieldError, reasonOf } from '../../form-builder/errors.js';
import type { FieldState } from '../../form-builder/field.js';
import type { PlannedField } from '../../form-builder/plan.js';
import { afterLeaving } from '../../form/validation.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { Binding } from './binding.js';
import { renderLabelled } from './field-label.js';
import type { FieldType } from './field-types.js';
import { applyFindings, isCheckable } from './field-validity.js';
import { loadType, missingTag } from './load-type.js';

export interface ViewOwner {
  typeOf(name: string): FieldType | undefined;
  /** Something has arrived, or become due, that the field should show. */
  changed(view: FieldView): void;
  typing(view: FieldView): void;
  edited(view: FieldView, type: 'input' | 'change'): void;
  failed(name: string, error: Error): void;
}

let lastId = 0;

/** The cell of one field. It lasts for as long as `fields` has the name, shown or not. */
export class FieldView implements FieldControl {
  readonly name: string;
  readonly cell = document.createElement('div');
  isShown = false;
  /** `hasUnsettledText` as it was at the last update. */
  hadUnsettledText = false;
  binding: Binding | undefined;

  readonly #owner: ViewOwner;
  readonly #id = `field-${++lastId}`;
  readonly #loading = new LatestTask();
  #state: FieldState | undefined;
  /** The type's name and tag. The object may be a new one on each render. */
  #kind = '';
  #hasFailed = false;
  #message = '';
  /** Whether to show messages for a control that does not do so itself. */
  #showsMessage = false;
  #stopAwaitingLeave: (() => void) | undefined;

  constructor(name: string, owner: ViewOwner) {
    this.name = name;
    this.#owner = owner;
    this.cell.part.add('field');
    this.cell.dataset.name = name;
    // A combobox fires no `input` for a search, which is unsaved text all the same.
    this.cell.addEventListener('beforeinput', this.#noticeTyping);
    for (const type of ['keyup', 'focusout']) this.cell.addEventListener(type, this.#noticeText);
  }

  get label(): string {
    return this.#state?.label ?? '';
  }

  get isLoading(): boolean {
    return this.#loading.isRunning && !this.#hasFailed;
  }

  get reading(): { value: unknown } | undefined {
    const { binding } = this;
    return binding && !binding.type.displayOnly ? { value: binding.value } : undefined;
  }

  get isCheckable(): boolean {
    return !!this.binding && isCheckable(this.binding, this.#state as FieldState);
  }

  get hasUnsettledText(): boolean {
    return !!this.binding?.hasUnsettledText;
  }

  get hasFocus(): boolean {
    const root = this.cell.getRootNode();
    return root instanceof ShadowRoot && this.cell.contains(root.activeElement);
  }

  /** What keeps the form from being submitted. */
  get problem(): string {
    return this.#hasFailed
      ? localize(this.cell, strings.fieldFailed)(this.label || this.name)
      : this.#message;
  }

  isChoice(value: unknown): boolean {
    const options = this.#state?.options ?? [];
    return (
      typeof value === 'boolean' || options.some((each) => value == null || each.value === value)
    );
  }

  show({ type: typeName }: PlannedField, state: FieldState): LostChoice {
    const type = this.#owner.typeOf(typeName);
    this.isShown = true;
    this.#state = state;
    const kind = `${typeName} ${type?.tag ?? ''}`;
    if (kind !== this.#kind) {
      this.#kind = kind;
      this.binding = undefined;
      this.#loading.cancel();
      this.#hasFailed = false;
      this.cell.classList.toggle('built-in', !!type?.isBuiltIn);
    }
    if (!type) this.#fail(`has the unknown type "${typeName}". Register it, or use another`);
    else if (this.binding) this.binding.type = type;
    else this.#createControl(type, state);
    return this.binding?.update(state);
  }

  hide(): void {
    this.isShown = false;
    this.forgetEdit();
  }

  /** Puts a new control on the page. It must be there, to know its language, before it is asked. */
  attach(): void {
    const { binding, cell } = this;
    if (!binding || cell.contains(binding.control)) return;
    render(renderLabelled(this.#id, binding, this.#state as FieldState, ''), cell);
    // Its type has chosen its texts before it had a language.
    if (hooks.translate) binding.update(this.#state as FieldState);
  }

  showFindings(findings: Findings): void {
    const { binding } = this;
    const { fromServer } = findings;
    const state = this.#state as FieldState;
    if (!binding) {
      this.#message = '';
      const [look, text] = this.#hasFailed ? ['shown wrong', this.problem] : ['', this.label];
      // It holds focus for a control that is on its way, as when a dialog opens.
      const [tab, busy] = [this.isLoading ? 0 : nothing, this.isLoading];
      render(
        html`<div class="absent ${look}" tabindex=${tab} aria-busy=${busy}>${text}</div>`,
        this.cell,
      );
      return;
    }
    this.#message = applyFindings(binding, state, findings);
    const { control } = binding;
    // The control clears it by itself on an edit, so what it has now is what counts.
    if (binding.isSashControl && (control.getAttribute('error') ?? '') !== fromServer) {
      Reflect.set(control, 'error', fromServer || null);
    }
    const message = fromServer || (this.#showsMessage ? this.#message : '');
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

  finishTyping(onFinish: (isFinished: boolean) => void): boolean {
    // A control that could not be loaded is tried once more.
    if (this.#hasFailed) this.#kind = '';
    return !!this.binding?.finishTyping(onFinish);
  }

  hideMessage(): void {
    this.forgetEdit();
    this.#showsMessage = false;
    this.binding?.hideMessage();
  }

  reset(): void {
    this.hideMessage();
    this.binding?.control.formResetCallback?.();
    this.binding?.forgetValue();
  }

  /** Stops waiting for the user to leave it. */
  forgetEdit(): void {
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
        customElements.whenDefined(missing).then(this.#changed, () => undefined);
      }
      this.#changed();
    };
    this.#loading.start({
      ask: (signal) => {
        const loading = loadType(type);
        trackLoad({ what: `the field "${this.name}"`, for: this.cell }, loading, signal);
        return loading;
      },
      onAnswer: finish,
      onFailure: finish,
      onOverdue: () => {
        finish(new Error('It is taking too long'));
      },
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
        this.#changed();
      });
    }
    this.#owner.edited(this, event.type as 'input' | 'change');
  }

  readonly #changed = (): void => {
    this.#owner.changed(this);
  };

  readonly #noticeTyping = ({ inputType }: InputEvent): void => {
    // Enter fires it too, after the submit that it has asked for.
    if (!/^insert(LineBreak|Paragraph)$/.test(inputType)) this.#owner.typing(this);
  };

  readonly #noticeText = (): void => {
    if (this.hasUnsettledText !== this.hadUnsettledText) this.#changed();
  };
}
