/** Controls are imported here only as types, so that each is loaded when it is first used. */
import { listOf, textOf } from '../../../form-builder/data.js';
import type { SashCheckbox } from '../../checkbox/checkbox.js';
import type { SashDatePicker } from '../../date-picker/date-picker.js';
import type { SashFileInput } from '../../file-input/file-input.js';
import type { InputType, SashInput } from '../../input/input.js';
import type { SashNumberInput } from '../../number-input/number-input.js';
import type { SashTextarea } from '../../textarea/textarea.js';
import type { SashTimeInput } from '../../time-input/time-input.js';
import { registeredTypes, type FieldType, type FieldTypeMap } from '../field-types.js';
import { ownControl } from '../own-controls.js';
import { checkboxes, combobox, radio, select } from './choices.js';
import { hyperlink, image } from './displays.js';
import { checkShown, dayOf, isOn, numberOf, timeOf } from './coercion.js';

const TYPED = ['placeholder', 'autocomplete', 'inputMode', 'enterKeyHint'];
const TEXT = [...TYPED, 'minLength', 'maxLength', 'autocapitalize', 'spellcheck'];
const BOUNDED = [...TYPED, 'min', 'max', 'step', 'clearable'];

const holdsText = {
  empty: () => '',
  write(control: SashInput | SashTextarea, value: unknown): void {
    control.value = textOf(value);
  },
};

const input = (type: InputType): FieldType<SashInput> => ({
  ...holdsText,
  ...ownControl('sash-input', async () => (await import('../../input/input.js')).SashInput),
  properties: [...TEXT, 'pattern', 'clearable', 'revealable'],
  update(control) {
    if (control.type !== type) control.type = type;
  },
});

const textarea: FieldType<SashTextarea> = {
  ...holdsText,
  ...ownControl(
    'sash-textarea',
    async () => (await import('../../textarea/textarea.js')).SashTextarea,
  ),
  properties: [...TEXT, 'rows', 'counter'],
};

const number: FieldType<SashNumberInput> = {
  ...ownControl(
    'sash-number-input',
    async () => (await import('../../number-input/number-input.js')).SashNumberInput,
  ),
  properties: [
    ...BOUNDED,
    ...['format', 'currency', 'unit', 'fractionDigits', 'noGrouping', 'noSteppers'],
  ],
  read: ({ value }) => (value ? Number(value) : null),
  write(control, value) {
    control.value = numberOf(value);
    checkShown(control, value, '1234.5');
  },
};

const checkbox: FieldType<SashCheckbox> = {
  ...ownControl(
    'sash-checkbox',
    async () => (await import('../../checkbox/checkbox.js')).SashCheckbox,
  ),
  empty: () => false,
  read: ({ checked }) => checked,
  write(control, value) {
    control.checked = isOn(value);
  },
};

const toggle: FieldType<SashCheckbox> = {
  ...checkbox,
  ...ownControl('sash-switch', async () => (await import('../../switch/switch.js')).SashSwitch),
};

const date: FieldType<SashDatePicker> = {
  ...ownControl(
    'sash-date-picker',
    async () => (await import('../../date-picker/date-picker.js')).SashDatePicker,
  ),
  properties: [...BOUNDED, 'range', 'weekStart', 'disabledDates'],
  empty: ({ range }) => (range ? [] : null),
  read: ({ value }) => value || null,
  write(control, value) {
    control.value = listOf(value).map(dayOf);
    checkShown(control, value, control.range ? '[2026-03-04, 2026-03-10]' : '2026-03-04');
  },
};

const time: FieldType<SashTimeInput> = {
  ...ownControl(
    'sash-time-input',
    async () => (await import('../../time-input/time-input.js')).SashTimeInput,
  ),
  properties: [...BOUNDED, 'seconds', 'hourCycle'],
  read: ({ value }) => value || null,
  write(control, value) {
    control.value = timeOf(value);
    checkShown(control, value, '13:05');
  },
};

const file: FieldType<SashFileInput> = {
  ...ownControl(
    'sash-file-input',
    async () => (await import('../../file-input/file-input.js')).SashFileInput,
  ),
  properties: ['accept', 'multiple', 'maxFiles', 'maxSize', 'capture'],
  empty: ({ multiple }) => (multiple ? [] : null),
  read: ({ files, multiple }) => (multiple ? [...files] : files.item(0)),
  write(control, value) {
    try {
      control.files = value instanceof FileList ? value : (listOf(value) as File[]);
    } catch (error) {
      // Or the files of the record before would stay.
      control.files = [];
      throw error;
    }
  },
};

const builtInTypes: FieldTypeMap = {
  text: input('text'),
  email: input('email'),
  password: input('password'),
  tel: input('tel'),
  url: input('url'),
  textarea,
  number,
  checkbox,
  switch: toggle,
  checkboxes,
  radio,
  select,
  combobox,
  date,
  time,
  file,
  hyperlink,
  image,
};

/** The nearest wins: the form's own types, a provider's, the registered ones, the built-in ones. */
export function findType(
  name: string,
  own: FieldTypeMap,
  provided?: FieldTypeMap,
): FieldType | undefined {
  const find = (types?: FieldTypeMap): FieldType | undefined =>
    types && Object.hasOwn(types, name) ? types[name] : undefined;
  return find(own) ?? find(provided) ?? registeredTypes.get(name) ?? find(builtInTypes);
}
