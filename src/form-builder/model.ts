/**
 * What `sash-form` knows, apart from the page: which record it holds, what was last saved, the draft,
 * and the checks and saves under way. It keeps two rules.
 *
 * 1. An answer belongs to the record and the values that asked for it. If those have been replaced,
 *    it changes nothing.
 * 2. What the user has typed goes only when they have agreed, or it has been saved. The app speaks
 *    for them with `reset()`, `setValue()` or another record.
 */
import { Assignments } from './assignments.js';
import type { Controls } from './controls.js';
import { copy, isSame } from './data.js';
import { Draft } from './draft.js';
import type { FormValues } from './field.js';
import { removeAt, withValues } from './paths.js';
import { NO_FIELDS, type Plan, type PlannedField } from './plan.js';
import { isAnswerTo, Saves, type Save, type Submitted } from './saves.js';
import { ServerErrors } from './server-errors.js';
import { Snapshots } from './snapshots.js';
import { Submission, type SubmitRequest } from './submission.js';
import { Updater, type Settings, type UpdaterHost } from './updater.js';

export interface ModelHost extends UpdaterHost {
  isBusy(): boolean;
  setBusy(isBusy: boolean): void;
  isDisabled(): boolean;
  /** Whether the user is in one of the fields. */
  hasFocus(): boolean;
  /** Updates at once. */
  refresh(): void;
  reportValidity(): boolean;
  /** Shows why a save has failed, where that concerns no one field. */
  showFailure(error: unknown): void;
  /** Takes away what was said of the form as a whole. With `keepsNew`, not what has yet to be shown. */
  clearMessages(options: { keepsNew: boolean }): void;
}

export class FormModel {
  readonly updater: Updater;
  readonly errors: ServerErrors;

  readonly #controls: Controls;
  readonly #host: ModelHost;
  readonly #draft: Draft;
  readonly #snapshots: Snapshots;
  readonly #assignments: Assignments;
  readonly #saves = new Saves();
  readonly #submission: Submission;
  #plan = NO_FIELDS;
  #submitted: Submitted | undefined;
  #lastDefault: FormValues | undefined;

  constructor(controls: Controls, host: ModelHost) {
    this.#controls = controls;
    this.#host = host;
    this.#draft = new Draft((field) => controls.emptyOf(field));
    this.#snapshots = new Snapshots(this.#draft);
    this.#assignments = new Assignments(this.#draft, this.#snapshots);
    this.updater = new Updater(this.#draft, controls, host);
    this.errors = new ServerErrors(() => host.invalidText());
    this.#submission = new Submission({
      isOpen: () => !host.isBusy() && !host.isDisabled(),
      isPending: () => this.isPending,
      prepare: (onFinish) => this.#prepareSubmit(onFinish),
      refresh: () => {
        host.refresh();
      },
      reportValidity: () => host.reportValidity(),
      send: (request) => {
        this.#send(request);
      },
    });
  }

  get plan(): Plan {
    return this.#plan;
  }

  set plan(plan: Plan) {
    this.#plan = plan;
    this.invalidate();
  }

  /** What the record was when it was loaded, or last saved. */
  get saved(): FormValues {
    return copy(this.#saves.saved);
  }

  /** Whether the values differ from what the server has, or will have if a save under way succeeds. */
  get isChanged(): boolean {
    return this.#saves.possible.some((values) => this.#draft.differencesFrom(values).size);
  }

  get isDirty(): boolean {
    return this.isChanged || this.#withUnsettledText().length > 0;
  }

  /** Whether a check or a control has yet to arrive, and is not overdue. */
  get isPending(): boolean {
    return this.updater.checks.isAwaited || this.#controls.isLoading;
  }

  /** Whether the listeners of an edit are running. */
  get isAnnouncing(): boolean {
    return this.#assignments.answering === 'edit';
  }

  get isSubmitWaiting(): boolean {
    return this.#submission.isWaiting;
  }

  get serverErrors(): ReadonlyMap<string, string> {
    return this.errors.messages(this.#plan);
  }

  /** Something other than a value may have changed, so the next update visits every field. */
  invalidate(): void {
    this.#draft.follow(this.#plan);
    this.updater.invalidate();
  }

  /** Returns the names of the fields that it has visited, or nothing if that is all of them. */
  update(settings: Settings): ReadonlySet<string> | undefined {
    const visited = this.updater.update(this.#plan, settings, this.serverErrors);
    this.#submission.resume();
    return visited;
  }

  /** The values for the app. It is the same object until something changes. */
  read(): FormValues {
    if (this.#submitted && this.#draft.differencesFrom(this.#submitted.values).size) {
      this.#submitted.isUnclaimed = false;
    }
    return this.#snapshots.read();
  }

  /** For an event: returns what reads the values as they are now, at any later time. */
  offer(): () => FormValues {
    return this.#snapshots.offer();
  }

  /** The user is typing in a field, which need not change its value. */
  typing(name: string): void {
    if (this.isSubmitWaiting) this.#host.schedule();
    this.#submission.edited(name);
    this.errors.isAwaited = false;
  }

  /** The user has changed a field. */
  edit(name: string, value: unknown): void {
    this.typing(name);
    this.#put(name, value);
  }

  /** The app changes a value in the user's place. */
  setValue(name: string, value: unknown): void {
    this.#put(name, value);
    const control = this.#controls.all.get(name);
    if (control?.hasUnsettledText && !this.isAnnouncing) control.reset();
  }

  /** Runs `tell`, which fires the events of an edit. A value that the app sets meanwhile answers it. */
  announce(tell: () => void, { isEdit }: { isEdit: boolean }): void {
    this.#assignments.whileAnnouncing(tell, { isEdit });
  }

  /** The user has clicked a button, which may be what makes the app undo or discard. */
  commandGiven(): void {
    this.#assignments.commandGiven();
    if (!this.#host.isBusy()) this.#submitted = undefined;
  }

  /** The form has stopped being busy. */
  saveEnded(): void {
    if (this.#submitted) this.#submitted.hasEnded = true;
  }

  /** The app has set `value`: to a write-back, to the saved record or to another record. */
  assign(given: FormValues): void {
    const values = copy({ ...given });
    const meaning = this.#assignments.receive(given, values, {
      submitted: this.#submitted,
      isSaving: this.#saves.isBusy,
      hasFocus: this.#host.hasFocus(),
    });
    if (meaning === 'late') return;
    if (meaning === 'amended') {
      this.#submission.cancel();
      this.#saves.saved = values;
    }
    if (meaning === 'other record') this.#load(values);
    else if (meaning === 'saved record') this.#confirm(values);
    else this.#apply(values, { isUndo: meaning === 'undo' });
  }

  /** The app has set `defaultValue`, which never replaces an edit. */
  assignDefault(given: FormValues): void {
    const values = copy({ ...given });
    // Lit sets an object again on each render.
    if (isSame(values, this.#lastDefault)) return;
    this.#lastDefault = values;
    if (!this.isDirty) {
      this.#load(values);
      return;
    }
    const submitted = this.#submitted;
    if (submitted && isAnswerTo(submitted, values, this.#saves.saved)) submitted.answer = values;
    this.#saves.saved = values;
    this.#confirmDefault();
  }

  /** Goes back to what was saved, or starts from another record. */
  reset(given?: FormValues): void {
    if (given) this.#load(copy({ ...given }));
    else this.#restart(this.#saves.saved);
    this.errors.isAwaited = false;
    this.updater.checks.stopEach(({ isPending }) => isPending);
    for (const control of this.#controls.all.values()) control.reset();
    this.#clearMessages();
  }

  submit(request: SubmitRequest): void {
    this.#submission.request(request);
  }

  /** Is busy until `saving` settles, or the record is replaced. Resolves to whether it succeeded. */
  async save(saving: PromiseLike<unknown>): Promise<boolean> {
    const submitted = this.#submitted;
    // The user may have typed on between the submit and this call.
    const isOfSubmit = submitted?.isUnclaimed && !this.isAnnouncing;
    const save = this.#saves.start(isOfSubmit ? submitted.values : this.#draft.copyOf());
    if (submitted) submitted.isUnclaimed = submitted.hasEnded = false;
    this.#host.setBusy(true);
    try {
      await saving;
    } catch (error) {
      this.#endSave(save, { error });
      return false;
    }
    this.#endSave(save);
    return true;
  }

  /** The form has left the page. */
  cancelPending(): void {
    this.#submission.cancel();
    this.updater.checks.stopEach(({ isPending }) => isPending);
  }

  #withUnsettledText(): string[] {
    return [...this.#controls.all].flatMap(([name, each]) => (each.hasUnsettledText ? name : []));
  }

  /** The fields in which the user has typed since the draft had these values. */
  #editedSince(values: FormValues): string[] {
    const names = [...this.#draft.differencesFrom(values), ...this.#withUnsettledText()];
    return names.filter(Boolean);
  }

  #put(name: string, value: unknown): void {
    const isChoice = !!this.#controls.all.get(name)?.isChoice(value);
    this.#draft.put(name, value);
    this.#snapshots.edited(name, { isChoice });
    this.updater.changed(name, { isEdit: true });
    this.errors.edited(name);
    this.#assignments.edited(name);
    if (this.#submitted?.hasEnded) this.#submitted = undefined;
  }

  /** Takes the app's values for the draft of the same record. */
  #apply(values: FormValues, { isUndo }: { isUndo: boolean }): void {
    const draft = this.#draft;
    const whole = draft.complete(values);
    if (isUndo) this.updater.invalidate();
    if (isSame(whole, draft.values)) {
      draft.replaceWithSame(values);
      return;
    }
    if (isUndo) this.#submission.cancel();
    const valueOf = ({ name }: PlannedField): unknown => draft.get(name, values);
    const changed = this.#plan.fields.filter(
      (each) => !isSame(valueOf(each), draft.get(each.name)),
    );
    const isOnlyInFields = isSame(withValues(draft.values, changed, valueOf), whole);
    if (!isOnlyInFields) this.updater.invalidate();
    for (const { name } of changed) this.updater.changed(name);
    draft.replace(values);
  }

  /** `values` is what the server has made of the submit. What the user has typed since stays. */
  #confirm(values: FormValues): void {
    const submitted = this.#submitted?.values ?? values;
    const edits = this.#editedSince(submitted).map((name) => ({ name }));
    const merged = withValues(values, edits, ({ name }) => this.#draft.get(name));
    this.#saves.confirm(values);
    this.#submitted = undefined;
    this.#draft.replace(merged);
    this.updater.invalidate();
    if (edits.length) return;
    this.#snapshots.restart();
    this.#hideMessages();
  }

  /** A `defaultValue` stands for the saved record only once the save is known to have succeeded. */
  #confirmDefault(): void {
    const { isSaved, answer } = this.#submitted ?? {};
    if (isSaved && answer) this.#confirm(answer);
  }

  /** Takes another record. Nothing that was asked for the former one counts any more. */
  #load(values: FormValues): void {
    const wasBusy = this.#saves.isBusy;
    this.#saves.load(values);
    this.#restart(values);
    this.updater.checks.stopEach(() => true);
    for (const control of this.#controls.all.values()) {
      // Unsettled text may stand for an empty value, and so would outlast another empty one.
      if (control.hasUnsettledText) control.reset();
    }
    this.#hideMessages();
    // The app may give a record its errors first.
    this.errors.clearShown();
    this.#host.clearMessages({ keepsNew: true });
    if (wasBusy) this.#host.setBusy(false);
  }

  #restart(values: FormValues): void {
    this.#submission.cancel();
    this.#submitted = undefined;
    this.#draft.replace(values);
    this.#snapshots.restart();
    this.#assignments.restart();
    this.updater.invalidate({ isNewRecord: true });
  }

  #hideMessages(): void {
    for (const control of this.#controls.all.values()) control.hideMessage();
  }

  #clearMessages(): void {
    this.errors.set();
    this.#host.clearMessages({ keepsNew: false });
    this.updater.invalidate();
    this.#host.refresh();
  }

  #prepareSubmit(onFinish: (name: string, isFinished: boolean) => void): string[] {
    const { checks, states } = this.updater;
    checks.stopEach(({ isOverdue }) => isOverdue);
    const unfinished = [...this.#controls.all].filter(
      ([name, control]) =>
        states.isVisible(name) &&
        control.finishTyping((isFinished) => {
          this.updater.changed(name);
          onFinish(name, isFinished);
        }),
    );
    this.invalidate();
    return unfinished.map(([name]) => name);
  }

  #send(request: SubmitRequest): void {
    const values = this.#draft.copyOf();
    const sent = { ...this.updater.asShown(values) };
    for (const { name } of this.#plan.fields) {
      if (!this.updater.states.isVisible(name)) removeAt(sent, name);
    }
    this.#clearMessages();
    this.#submitted = { values, sent: copy(sent), isUnclaimed: true, hasEnded: false };
    this.#assignments.answering = 'submit';
    this.errors.isAwaited = true;
    request.send(copy(sent));
  }

  #endSave(save: Save, failure?: { error: unknown }): void {
    const saves = this.#saves;
    if (!saves.has(save)) return;
    if (!failure) {
      saves.succeeded(save);
      const submitted = this.#submitted;
      if (submitted?.values === save.values) submitted.isSaved = true;
      this.#confirmDefault();
      if (!this.isDirty) {
        this.#snapshots.restart();
        this.#hideMessages();
      }
    } else {
      saves.failed(save);
      this.#assignments.saveFailed();
      if (saves.isLatest(save)) this.#showFailure(failure.error, save);
    }
    this.#host.setBusy(saves.isBusy);
    this.updater.invalidate();
    this.#host.refresh();
  }

  #showFailure(error: unknown, { values }: Save): void {
    const { errors } = Object(error) as { errors?: unknown };
    const isByName = typeof errors === 'object' && !Array.isArray(errors);
    this.errors.set((isByName && errors) || undefined);
    if (!this.serverErrors.size) this.#host.showFailure(error);
    for (const name of this.#editedSince(values)) this.errors.edited(name);
  }
}
