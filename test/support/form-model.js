/** The model of `sash-form` with stand-ins for the element and its controls, for tests in Node. */
import { isSame } from '../../src/form-builder/data.ts';
import { FormModel } from '../../src/form-builder/model.ts';
import { planOf } from '../../src/form-builder/plan.ts';

const EMPTY = { text: '', checkbox: false, number: null };

/** Like a real control, it loses its unsettled text when it is given another value. */
class StandIn {
  value;
  /** Such as `-` in a number field. */
  unsettledText = '';
  isShown = false;
  isMessageDue = false;
  findings;

  get reading() {
    return { value: this.value };
  }

  get hasUnsettledText() {
    return !!this.unsettledText;
  }

  get isCheckable() {
    return !this.unsettledText;
  }

  get problem() {
    const { check, fromForm } = this.findings;
    if (this.unsettledText) return 'Unreadable';
    return check.isOverdue ? 'Overdue' : check.verdict || fromForm;
  }

  isChoice = (value) => typeof value === 'boolean';
  finishTyping = () => false;

  show(field, { value }) {
    this.isShown = true;
    if (!isSame(value, this.value)) Object.assign(this, { value, unsettledText: '' });
  }

  hide() {
    this.isShown = false;
  }

  showFindings(findings) {
    this.findings = findings;
  }

  hideMessage() {
    this.isMessageDue = false;
  }

  reset() {
    Object.assign(this, { value: undefined, unsettledText: '', isMessageDue: false });
  }
}

export class ModelForm {
  busy = false;
  hasFocus = true;
  error;
  validator = null;
  controls = new Map();
  /** The names of the fields that updates have visited, until a test empties it. */
  visited = [];

  #isUpdating = false;

  constructor(fields) {
    const controls = {
      all: this.controls,
      isLoading: false,
      emptyOf: ({ type }) => EMPTY[type],
      controlFor: (name) =>
        this.controls.get(name) ?? this.controls.set(name, new StandIn()).get(name),
      arrange: () => {},
    };
    this.model = new FormModel(controls, {
      isBusy: () => this.busy,
      setBusy: (isBusy) => {
        if (this.busy && !isBusy) this.model.saveEnded();
        this.busy = isBusy;
      },
      isDisabled: () => false,
      hasFocus: () => this.hasFocus,
      invalidText: () => 'Invalid',
      overdueText: () => 'Overdue',
      schedule: () => this.#isUpdating || queueMicrotask(() => this.update()),
      refresh: () => this.update(),
      reportValidity: () => this.#reportValidity(),
      showFailure: (error) => (this.error = error.message),
      clearMessages: () => (this.error = undefined),
    });
    this.model.plan = planOf(fields);
    this.update();
  }

  get shown() {
    return [...this.controls].filter(([, control]) => control.isShown).map(([name]) => name);
  }

  update() {
    this.#isUpdating = true;
    const settings = { size: 'medium', disabled: false, validator: this.validator };
    this.visited.push(...(this.model.update(settings) ?? this.controls.keys()));
    this.#isUpdating = false;
  }

  /** Edits a field as the user does. Returns what reads the value of the event. */
  type(name, value, unsettledText = '') {
    Object.assign(this.controls.get(name), { value, unsettledText, isMessageDue: true });
    this.model.edit(name, value);
    this.update();
    let read;
    this.model.announce(() => (read = this.model.offer()), { isEdit: true });
    return read;
  }

  assign(value) {
    this.model.assign(value);
    this.update();
  }

  #reportValidity() {
    const controls = this.shown.map((name) => this.controls.get(name));
    for (const control of controls) control.isMessageDue = true;
    return !this.model.updater.formMessages.size && !controls.some(({ problem }) => problem);
  }
}
