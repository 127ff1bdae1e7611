/** How an entry looks, and what is said of it. */
import type { TemplateResult } from 'lit';
import { html } from '../../element/html.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { renderRemoveButton } from '../../listbox/chips.js';
import type { Entry, Refusal } from './entries.js';

export interface EntryActions {
  editEntry: (entry: Entry) => void;
  removeEntry: (entry: Entry) => void;
}

/** What to tell the user about text that has been refused, or else still waits. */
export function adviceOn(host: Element, refusal: Refusal | undefined): string {
  const texts = {
    unmatched: strings.chooseFromList,
    error: strings.optionsFailed,
    overdue: strings.checkOverdue,
  };
  return localize<string>(host, refusal ? texts[refusal] : strings.checking);
}

/** Names the entries that are in the same state as the first, and says what that is. */
export function describeEntries(host: Element, entries: readonly Entry[]): string {
  const [first] = entries;
  if (!first) return '';
  const texts = entries.filter(({ refusal }) => refusal === first.refusal).map(({ text }) => text);
  return localize(host, strings.problem)(texts.join(', '), adviceOn(host, first.refusal));
}

export function renderEntry(
  host: Element,
  entry: Entry,
  isLocked: boolean,
  actions: EntryActions,
): TemplateResult {
  const edit = (): void => {
    if (entry.refusal && !isLocked) actions.editEntry(entry);
  };
  const remove = (): void => {
    actions.removeEntry(entry);
  };
  return html`
    <span part=${entry.refusal ? 'chip refused-chip' : 'chip pending-chip'}>
      <span aria-hidden="true" @click=${edit}>${entry.text}</span>
      ${renderRemoveButton(host, entry.text, isLocked, remove)}
    </span>
  `;
}
