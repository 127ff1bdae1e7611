/** The box of a combobox: its chips, its input and its buttons, and the pointer on them. */
import { nothing, type TemplateResult } from 'lit';
import { keepFocus } from '../../dom/events.js';
import { isFromNestedWidget } from '../../dom/nested-fields.js';
import { html } from '../../element/html.js';
import { CHEVRON, icon } from '../../element/icons.js';
import { clearButton, isOnButton } from '../../form/box-button.js';
import { keepFromLabel } from '../../form/labels.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { renderChip } from '../../listbox/chips.js';
import type { Choice } from '../../listbox/choice.js';
import type { ListControl } from '../../listbox/list-control.js';
import { isEntry, type Entry } from './entries.js';
import { renderEntry, type EntryActions } from './entry-chip.js';

export interface BoxState {
  chips: (Choice | Entry)[];
  hasList: boolean;
  isExpanded: boolean;
  isDisabled: boolean;
  isInvalid: boolean;
  isLoading: boolean;
  hasValue: boolean;
  /** What the user has typed, if that is what the input shows. */
  typed: string | undefined;
}

export interface BoxActions extends EntryActions {
  removeChip: (choice: Choice) => void;
  clear: () => void;
  keyDown: (event: KeyboardEvent) => void;
  keyPress: (event: KeyboardEvent) => void;
  change: (event: Event) => void;
  blur: () => void;
}

const inputOf = ({ currentTarget }: Event): HTMLInputElement =>
  (currentTarget as Element).querySelector('#control') as HTMLInputElement;

export function renderBox(
  host: ListControl & { readOnly: boolean; freeText: boolean },
  state: BoxState,
  actions: BoxActions,
): TemplateResult {
  const { chips, typed, isExpanded, isDisabled } = state;
  const isLocked = isDisabled || host.readOnly;
  const canClear = host.clearable && (state.hasValue || !!typed) && !isLocked;

  /** Focus goes to the text, whichever part of the box is pressed. */
  const onPress = (event: Event): void => {
    if (event.target === inputOf(event) || isFromNestedWidget(event, host)) return;
    keepFocus(event);
    host.focus({ preventScroll: true });
  };
  const onClick = (event: Event): void => {
    if (isFromNestedWidget(event, host)) return;
    const input = inputOf(event);
    if (event.target !== input) keepFromLabel(event);
    if (host.open || isOnButton(event) || isLocked) return;
    // So that typing replaces the label of the selected option.
    const showsLabel = typed === undefined && !host.freeText;
    if (showsLabel && input.selectionStart === input.selectionEnd) input.select();
    host.show();
  };
  const toggle = (): void => {
    if (host.open) host.close();
    else host.show();
  };

  return html`
    <div id="box" part="box" @mousedown=${onPress} @click=${onClick} @keydown=${actions.keyDown}>
      <slot name="start"></slot>
      <div id="content">
        ${chips.map((chip) => (isEntry(chip) ? renderEntry(host, chip, isLocked, actions) : renderChip(host, chip, isLocked, actions.removeChip)))}
        <input
          id="control"
          part="input"
          class=${typed ? 'typed' : nothing}
          role="combobox"
          name=${host.name || nothing}
          autocomplete=${host.autocomplete || 'off'}
          autocapitalize="off"
          spellcheck="false"
          placeholder=${(!chips.length && host.placeholder) || nothing}
          aria-labelledby="label"
          aria-autocomplete="list"
          aria-expanded=${isExpanded}
          aria-controls=${state.hasList ? 'listbox' : nothing}
          aria-required=${host.required}
          aria-invalid=${state.isInvalid}
          ?readonly=${host.readOnly}
          ?disabled=${isDisabled}
          @keypress=${actions.keyPress}
          @change=${actions.change}
          @blur=${actions.blur}
        />
      </div>
      <i class="spinner" ?hidden=${!state.isLoading}></i>
      ${canClear ? clearButton(host, actions.clear) : nothing}
      <button
        part="expand-button"
        class="icon"
        tabindex="-1"
        aria-label=${localize(host, strings.showOptions)}
        aria-expanded=${isExpanded}
        ?disabled=${isLocked}
        @click=${toggle}
      >
        <slot name="expand-icon">${icon(CHEVRON)}</slot>
      </button>
    </div>
  `;
}
