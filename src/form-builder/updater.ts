/** Brings rules, checks and controls in line with the draft, and visits only the fields that need it. */
import { Checks, WHOLE_FORM } from './checks.js';
import type { Controls, FieldControl } from './controls.js';
import type { Draft } from './draft.js';
import { FieldStates, type Common } from './field-states.js';
import type { FormValidator, FormValues } from './field.js';
import { messagesOf } from './messages.js';
import { withValues } from './paths.js';
import { NO_FIELDS, type Plan, type PlannedField } from './plan.js';

export interface Settings extends Common {
  validator: FormValidator | null;
}

export interface UpdaterHost {
  /** The message for a refusal that has none. */
  invalidText(): string;
  /** The message for a check that has not answered in time. */
  overdueText(): string;
  /** Asks for an update, unless one is being made. */
  schedule(): void;
}

export class Updater {
  readonly states: FieldStates;
  readonly checks = new Checks((name) => {
    this.#due.add(name);
    this.#host.schedule();
  });
  /** What the form's validator says, by name. Under `''` is what it says of the whole form. */
  formMessages: ReadonlyMap<string, string> = new Map();

  readonly #draft: Draft;
  readonly #controls: Controls;
  readonly #host: UpdaterHost;
  #plan = NO_FIELDS;
  /** Whether the next update has to visit every field. */
  #isAllStale = true;
  #isNewRecord = false;
  /** The fields whose values have changed since the last update. */
  readonly #changed = new Set<string>();
  /** Whether one of those changes is an edit. */
  #isEdited = false;
  /** The fields whose checks have to be run or shown. */
  #due = new Set<string>();
  /** The fields that a check can be run on, with their values. */
  readonly #checkable = new Map<string, unknown>();
  /** The verdict that `formMessages` is made from. */
  #formVerdict: unknown;

  constructor(draft: Draft, controls: Controls, host: UpdaterHost) {
    this.#draft = draft;
    this.#controls = controls;
    this.#host = host;
    this.states = new FieldStates(draft, (field) => controls.emptyOf(field));
  }

  /** Has the next update visit every field. */
  invalidate({ isNewRecord = false } = {}): void {
    this.#isAllStale = true;
    this.#isNewRecord ||= isNewRecord;
  }

  /** Has the next update visit this field, and those that read it. */
  changed(name: string, { isEdit = false } = {}): void {
    if (this.#plan.byName.has(name)) this.#changed.add(name);
    else this.invalidate();
    this.#isEdited ||= isEdit;
  }

  /** `values`, with those of the visible fields as their controls show them. */
  asShown(values: FormValues): FormValues {
    const readings = this.#plan.fields.flatMap(({ name }) => {
      const reading = this.#visibleControl(name)?.reading;
      return reading ? { name, ...reading } : [];
    });
    return withValues(values, readings, ({ value }) => value);
  }

  /** Returns the names of the fields that it has visited, or nothing if that is all of them. */
  update(
    plan: Plan,
    settings: Settings,
    serverErrors: ReadonlyMap<string, string>,
  ): ReadonlySet<string> | undefined {
    const isAll = this.#isAllStale;
    if (isAll) this.#reload(plan);
    const fields = this.#showFields(settings);
    this.#controls.arrange(fields, { isAll });
    this.#readControls(fields, isAll);
    this.#checkForm(settings.validator, isAll);

    const visited = this.#due;
    this.#due = new Set();
    for (const name of visited) {
      const field = plan.byName.get(name);
      const control = this.#visibleControl(name);
      if (!field || !control) continue;
      this.#checkField(field);
      control.showFindings({
        check: this.checks.of(name),
        fromForm: this.formMessages.get(name) ?? '',
        fromServer: serverErrors.get(name) ?? '',
      });
    }
    return isAll ? undefined : visited;
  }

  #visibleControl(name: string): FieldControl | undefined {
    return this.states.isVisible(name) ? this.#controls.all.get(name) : undefined;
  }

  #reload(plan: Plan): void {
    this.#plan = plan;
    this.states.reload(plan, { isNewRecord: this.#isNewRecord });
    this.#isAllStale = this.#isNewRecord = false;
    this.#changed.clear();
    this.#checkable.clear();
    this.checks.stopEach((_, name) => name !== WHOLE_FORM && !plan.byName.has(name));
  }

  /** Returns the fields that it has visited. */
  #showFields(common: Common): Set<PlannedField> {
    const { states } = this;
    const isEdited = this.#isEdited;
    for (const name of this.#changed) states.changed(name);
    this.#changed.clear();
    this.#isEdited = false;
    states.noticeOutsideChanges();

    const visited = new Set<PlannedField>();
    let rounds = this.#plan.fields.length;
    // A choice that is no longer on offer is dropped, which may change the next field's options.
    do {
      const dropped = states.takeStale().filter((field) => {
        visited.add(field);
        return this.#showField(field, common, isEdited);
      });
      for (const { name } of dropped) states.changed(name);
    } while (states.isBehind && rounds--);
    return visited;
  }

  /** Returns whether that has changed its value. */
  #showField(field: PlannedField, common: Common, isEdited: boolean): boolean {
    const { name } = field;
    if (!this.states.isVisible(name)) {
      this.#controls.all.get(name)?.hide();
      if (this.checks.of(name).isPending) this.checks.stop(name);
      return false;
    }
    const state = this.states.stateOf(field, common);
    const lost = this.#controls.controlFor(name).show(field, state);
    // An empty list that no edit has brought about is most likely still being fetched.
    if (!lost || !(isEdited || (lost.wasShown && state.options.length))) return false;
    this.#draft.put(name, lost.rest);
    return true;
  }

  /** Gives the checks the values as the controls show them. */
  #readControls(fields: Iterable<PlannedField>, isAll: boolean): void {
    const valueOf = (field: PlannedField): unknown => {
      const reading = this.#visibleControl(field.name)?.reading;
      return reading ? reading.value : this.states.valueOf(field);
    };
    const { values } = this.checks;
    let lacksKey = false;
    for (const field of fields) {
      const { name } = field;
      const value = valueOf(field);
      if (this.#visibleControl(name)?.isCheckable) this.#checkable.set(name, value);
      else this.#checkable.delete(name);
      this.#due.add(name);
      lacksKey ||= !isAll && !values.set(name, value) && value !== undefined;
    }
    if (!isAll && !lacksKey) return;
    const { fields: all, branches } = this.#plan;
    const held = all.filter(({ name }) => this.#draft.get(name) !== undefined);
    values.replace(withValues(this.#draft.values, held, valueOf), branches);
  }

  #checkField({ name, config }: PlannedField): void {
    if (!config.validate || !this.#checkable.has(name)) {
      this.checks.stop(name);
      return;
    }
    this.checks.run(name, {
      validator: config.validate,
      value: this.#checkable.get(name),
      ask: (value, values, options) => config.validate?.(value, values, options),
    });
  }

  #checkForm(validator: FormValidator | null, isAll: boolean): void {
    if (validator) {
      const ask = (_: unknown, ...rest: Parameters<FormValidator>): unknown => validator(...rest);
      this.checks.run(WHOLE_FORM, { validator, value: null, ask });
    } else this.checks.stop(WHOLE_FORM);

    const check = this.checks.of(WHOLE_FORM);
    const verdict = check.isOverdue ? this.#host.overdueText() : check.verdict;
    if (!isAll && !verdict && verdict === this.#formVerdict) return;
    this.#formVerdict = verdict;
    const invalid = (): string => this.#host.invalidText();
    const former = this.formMessages;
    const messages = messagesOf(
      invalid,
      verdict === false ? invalid() : verdict,
      this.#plan.fields,
    );
    for (const name of [...former.keys(), ...messages.keys()]) {
      if (this.#plan.byName.has(name) && !this.states.isVisible(name)) messages.delete(name);
      if (messages.get(name) !== former.get(name)) this.#due.add(name);
    }
    this.formMessages = messages;
  }
}
