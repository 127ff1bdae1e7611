/** The types that have options. Their controls hold text, and the form gives back an option's own value. */
import { nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { unsafeStatic } from 'lit/static-html.js';
import { render } from '../../../element/html.js';
import { isSame, listOf, textOf } from '../../../form-builder/data.js';
import type { FieldOption, FieldState } from '../../../form-builder/field.js';
import { localize } from '../../../i18n/localize.js';
import * as strings from '../../../i18n/strings.js';
import type { SashCheckboxGroup } from '../../checkbox-group/checkbox-group.js';
import type { SashRadioGroup } from '../../radio-group/radio-group.js';
import type { SashSelect } from '../../select/select.js';
import type { FieldType } from '../field-types.js';
import { actualTag, ownControl, withTags } from '../own-controls.js';

type Chooser = HTMLElement & { value: string | string[] };

/** What was last written. A combobox with a `source` can hold a value that no option has. */
const written = new WeakMap<Element, unknown[]>();
const shownOptions = new WeakMap<Element, readonly FieldOption[]>();

function read(control: Chooser, { options }: FieldState): unknown {
  const { value } = control;
  const typed = (text: string): unknown =>
    options.find((option) => String(option.value) === text)?.value ??
    written.get(control)?.find((each) => textOf(each) === text) ??
    (text || null);
  return Array.isArray(value) ? value.map(typed) : typed(value);
}

function write(control: Chooser, value: unknown): void {
  const values = listOf(value);
  written.set(control, values);
  control.value = values.map(textOf);
}

function showOptions(control: SashSelect, { options }: FieldState): void {
  if (isSame(shownOptions.get(control), options)) return;
  shownOptions.set(control, options);
  control.options = options.map(({ value, label, group, disabled }) => ({
    value: String(value),
    label: textOf(label ?? value),
    group: textOf(group),
    disabled,
  }));
}

const list: Omit<FieldType<SashSelect>, 'tag'> = {
  empty: ({ multiple }) => (multiple ? [] : null),
  read,
  write,
};

export const select: FieldType<SashSelect> = {
  ...list,
  ...ownControl('sash-select', async () => (await import('../../select/select.js')).SashSelect),
  properties: ['multiple', 'autocomplete'],
  update(control, field) {
    // Without a placeholder it would choose the first option on the user's behalf.
    const placeholder = textOf(field.placeholder) || localize(control, strings.choose);
    if (control.placeholder !== placeholder) control.placeholder = placeholder;
    control.toggleAttribute('clearable', !!(field.clearable ?? !field.required));
    showOptions(control, field);
  },
};

export const combobox: FieldType<SashSelect> = {
  ...list,
  ...ownControl(
    'sash-combobox',
    async () => (await import('../../combobox/combobox.js')).SashCombobox,
  ),
  properties: [
    ...['multiple', 'autocomplete', 'placeholder', 'clearable', 'freeText'],
    ...['source', 'debounce', 'filter', 'renderOption', 'inputMode', 'enterKeyHint'],
  ],
  update: showOptions,
};

const members =
  (usualTag: string) =>
  (group: HTMLElement, field: FieldState): void => {
    // eslint-disable-next-line no-restricted-syntax -- a tag that the registry has accepted
    const tag = unsafeStatic(actualTag(usualTag));
    const byValue = new Map(field.options.map((option) => [String(option.value), option]));
    const each = repeat(
      byValue,
      ([key]) => key,
      ([, { value, label, hint, disabled }]) =>
        withTags`<${tag} value=${value} size=${field.size} hint=${hint ?? nothing} ?disabled=${disabled}
          >${textOf(label ?? value)}</${tag}>`,
    );
    render(each, group);
  };

export const radio: FieldType<SashRadioGroup> = {
  ...ownControl(
    'sash-radio-group',
    async () => (await import('../../radio-group/radio-group.js')).SashRadioGroup,
    async () => (await import('../../radio/radio.js')).SashRadio,
  ),
  uses: ['sash-radio'],
  properties: ['orientation'],
  update: members('sash-radio'),
  read,
  write(group, value) {
    // A value that no button has would leave the checked one as it is.
    group.value = '';
    group.value = textOf(value);
  },
};

export const checkboxes: FieldType<SashCheckboxGroup> = {
  ...ownControl(
    'sash-checkbox-group',
    async () => (await import('../../checkbox-group/checkbox-group.js')).SashCheckboxGroup,
    async () => (await import('../../checkbox/checkbox.js')).SashCheckbox,
  ),
  uses: ['sash-checkbox'],
  properties: ['orientation'],
  empty: () => [],
  update: members('sash-checkbox'),
  read,
  write,
};
