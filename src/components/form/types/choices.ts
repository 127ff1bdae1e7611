/** The types that have options. Their controls hold text, and the form gives back an option's own value. */
import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { register } from '../../../core/register.js';
import * as strings from '../../../core/strings.js';
import type { SashCheckboxGroup } from '../../checkbox-group/checkbox-group.js';
import type { SashRadioGroup } from '../../radio-group/radio-group.js';
import type { SashSelect } from '../../select/select.js';
import { isSame, listOf, textOf } from '../data.js';
import type { FieldType } from '../field-types.js';
import type { FieldOption, FieldState } from '../field.js';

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
  tag: 'sash-select',
  async load() {
    register((await import('../../select/select.js')).SashSelect);
  },
  properties: ['multiple', 'autocomplete'],
  update(control, field) {
    // Without a placeholder it would choose the first option on the user's behalf.
    const placeholder = textOf(field.placeholder) || strings.choose;
    if (control.placeholder !== placeholder) control.placeholder = placeholder;
    control.toggleAttribute('clearable', !!(field.clearable ?? !field.required));
    showOptions(control, field);
  },
};

export const combobox: FieldType<SashSelect> = {
  ...list,
  tag: 'sash-combobox',
  async load() {
    register((await import('../../combobox/combobox.js')).SashCombobox);
  },
  properties: [
    ...['multiple', 'autocomplete', 'placeholder', 'clearable', 'freeText'],
    ...['source', 'debounce', 'filter', 'renderOption'],
  ],
  update: showOptions,
};

const members =
  (member: (option: FieldOption, field: FieldState) => TemplateResult) =>
  (group: HTMLElement, field: FieldState): void => {
    const byValue = new Map(field.options.map((option) => [String(option.value), option]));
    const each = repeat(
      byValue,
      ([key]) => key,
      ([, option]) => member(option, field),
    );
    render(each, group);
  };

export const radio: FieldType<SashRadioGroup> = {
  tag: 'sash-radio-group',
  uses: ['sash-radio'],
  async load() {
    const [{ SashRadioGroup }, { SashRadio }] = await Promise.all([
      import('../../radio-group/radio-group.js'),
      import('../../radio/radio.js'),
    ]);
    register(SashRadioGroup);
    register(SashRadio);
  },
  properties: ['orientation'],
  update: members(
    ({ value, label, hint, disabled }, { size }) =>
      html`<sash-radio value=${value} size=${size} hint=${hint ?? nothing} ?disabled=${disabled}
        >${textOf(label ?? value)}</sash-radio
      >`,
  ),
  read,
  write(group, value) {
    // A value that no button has would leave the checked one as it is.
    group.value = '';
    group.value = textOf(value);
  },
};

export const checkboxes: FieldType<SashCheckboxGroup> = {
  tag: 'sash-checkbox-group',
  uses: ['sash-checkbox'],
  async load() {
    const [{ SashCheckboxGroup }, { SashCheckbox }] = await Promise.all([
      import('../../checkbox-group/checkbox-group.js'),
      import('../../checkbox/checkbox.js'),
    ]);
    register(SashCheckboxGroup);
    register(SashCheckbox);
  },
  properties: ['orientation'],
  empty: () => [],
  update: members(
    ({ value, label, hint, disabled }, { size }) =>
      html`<sash-checkbox value=${value} size=${size} hint=${hint ?? nothing} ?disabled=${disabled}
        >${textOf(label ?? value)}</sash-checkbox
      >`,
  ),
  read,
  write,
};
