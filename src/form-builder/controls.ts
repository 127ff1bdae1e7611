/** What the model asks of the page. `sash-form` answers with its controls, and a test with stand-ins. */
import type { CheckState } from './checks.js';
import type { FieldState } from './field.js';
import type { PlannedField } from './plan.js';

/** Other options lack a choice: one that the control has shown, or one that it never could. */
export type LostChoice = { wasShown: boolean; rest: unknown } | undefined;

/** What has been found wrong with a field, beyond the constraints that its control checks. */
export interface Findings {
  check: CheckState;
  fromForm: string;
  fromServer: string;
}

/** The control of one field. It lasts for as long as the form has the name, shown or not. */
export interface FieldControl {
  /** The value as it shows it. There is none while it is loading, or if it takes no input. */
  readonly reading: { value: unknown } | undefined;
  /** Whether it is enabled and meets its constraints. A value that is wrong already is not worth a request. */
  readonly isCheckable: boolean;
  /** Whether it holds typed text that its value does not stand for, such as `-` or a search. */
  readonly hasUnsettledText: boolean;
  /** Whether `value` is picked as a whole, as a checkbox's or a select's is, and not built up. */
  isChoice(value: unknown): boolean;
  show(field: PlannedField, state: FieldState): LostChoice;
  hide(): void;
  showFindings(findings: Findings): void;
  /** Gets ready for a submit. Returns whether that waits for a source, and will call `onFinish`. */
  finishTyping(onFinish: (isFinished: boolean) => void): boolean;
  /** Shows no message until the user has edited and left it, or has tried to submit. */
  hideMessage(): void;
  /** Drops its text and its message. The next `show()` writes the value again. */
  reset(): void;
}

export interface Controls {
  /** The value of a field that is not filled in. */
  emptyOf(field: PlannedField): unknown;
  /** Makes it if it is not there yet. */
  controlFor(name: string): FieldControl;
  /** Each that has been made, by name. */
  readonly all: ReadonlyMap<string, FieldControl>;
  /** Whether the code of a visible control has yet to arrive, and is not overdue. */
  readonly isLoading: boolean;
  /** Follows `show()` or `hide()` for these fields, and puts them in their places. */
  arrange(fields: ReadonlySet<PlannedField>, options: { isAll: boolean }): void;
}
