/**
 * Every piece of text that the elements show or speak on their own. Import it as a namespace, so
 * that a bundle holds only the texts that it uses, and pass each through `localize`.
 */
import { plural } from './plural.js';

export const close = 'Close';
export const clear = 'Clear';
export const loading = 'Loading';
export const showPassword = 'Show password';
export const hidePassword = 'Hide password';
export const checking = 'Checking…';
export const checkOverdue = 'The check is taking too long. Please try again.';
export const chooseOneOrMore = 'Please select at least one option.';
export const noOptions = 'No options';
export const minimum = 'Minimum';
export const maximum = 'Maximum';
export const remove = (label: string): string => `Remove ${label}`;
export const ok = 'OK';
export const cancel = 'Cancel';
export const failed = 'Something went wrong.';
export const busyOverdue =
  'This is taking a long time. If you close it now, your changes may be lost.';
export const editedWhileSaving = 'Your last change has not been saved. Please try again.';
export const closesIn = (seconds: number): string => `Closes in ${seconds} s`;
export const maximize = 'Maximise';
export const restore = 'Restore';
export const titleBar = 'Title bar';
export const titleBarKeys = 'Arrow keys move the window. With Shift they resize it.';

export const showOptions = 'Show options';
export const optionsFailed = 'The options could not be loaded.';
export const optionCount = /* @__PURE__ */ plural('en', { one: '# option', other: '# options' });
export const chooseFromList = 'Please choose an option from the list.';
export const addText = 'Please press Enter to add this text.';

export const increase = 'Increase';
export const decrease = 'Decrease';
export const enterNumber = (example: string): string => `Please enter a number, such as ${example}`;
export const enterDate = (example: string): string => `Please enter a date, such as ${example}`;
export const enterDates = (example: string): string =>
  `Please enter a first and a last date, such as ${example}`;
export const enterTime = (example: string): string => `Please enter a time, such as ${example}`;
export const severalCells = 'This text is from several cells or lines.';
export const twoReadings = (one: string, other: string): string =>
  `This could be ${one} or ${other}.`;
export const otherUnit = (sign: string): string => `This field does not take ${sign}.`;
export const unclearYear = 'The year is missing or unclear.';
export const otherCalendar = 'The year must be one of the Gregorian calendar.';
export const atLeast = (min: string): string => `Please enter ${min} or more.`;
export const atMost = (max: string): string => `Please enter ${max} or less.`;
export const notBefore = (min: string): string => `Please choose ${min} or later.`;
export const notAfter = (max: string): string => `Please choose ${max} or earlier.`;
export const between = (min: string, max: string): string => `Please choose from ${min} to ${max}.`;
export const offStep = (...nearest: string[]): string =>
  `Please enter a valid value, such as ${nearest.join(' or ')}`;
export const unavailable = (date: string): string => `${date} is not available.`;

export const chooseDate = 'Choose a date';
export const chooseDates = 'Choose dates';
export const previousMonth = 'Previous month';
export const nextMonth = 'Next month';
export const month = 'Month';
export const year = 'Year';
export const chooseLastDate = (first: string): string => `From ${first}. Now choose the last date.`;

export const chooseFile = 'Choose a file';
export const chooseFiles = 'Choose files';
export const orDropFile = 'or drop it here';
export const orDropFiles = 'or drop them here';
export const fileCount = /* @__PURE__ */ plural('en', { one: '# file', other: '# files' });
export const wrongFileType = (name: string, types: string): string =>
  `${name} was not added: its type must be ${types}.`;
export const fileTooLarge = (name: string, size: string): string =>
  `${name} was not added: it is larger than ${size}.`;
export const tooManyFiles = (name: string, most: number): string =>
  `${name} was not added: the limit is ${fileCount(most)}.`;
export const isFolder = (name: string): string => `${name} was not added: it is a folder.`;
export const moreRejected = /* @__PURE__ */ plural('en', {
  one: '# more file was not added.',
  other: '# more files were not added.',
});

export const submit = 'Submit';
export const problems = /* @__PURE__ */ plural('en', {
  one: 'There is a problem',
  other: 'There are # problems',
});
export const problem = (label: string, message: string): string => `${label}: ${message}`;
export const inGroup = (label: string, group: string): string => `${label} (${group})`;
export const choose = 'Choose…';
export const invalid = 'This is not valid.';
export const fieldFailed = (label: string): string => `${label} cannot be shown.`;
export const unsafeUrl = 'This address is not allowed.';
