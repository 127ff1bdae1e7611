/**
 * Every piece of text that the elements show or speak on their own. Import it as a namespace, so
 * that a bundle holds only the texts that it uses.
 */
export const close = 'Close';
export const clear = 'Clear';
export const loading = 'Loading';
export const showPassword = 'Show password';
export const hidePassword = 'Hide password';
export const checking = 'Checking…';
export const chooseOneOrMore = 'Please select at least one option.';
export const noOptions = 'No options';
export const minimum = 'Minimum';
export const maximum = 'Maximum';
export const remove = (label: string): string => `Remove ${label}`;
export const ok = 'OK';
export const cancel = 'Cancel';
export const failed = 'Something went wrong.';
export const closesIn = (seconds: number): string => `Closes in ${seconds} s`;
export const maximize = 'Maximise';
export const restore = 'Restore';
export const titleBar = 'Title bar';
export const titleBarKeys = 'Arrow keys move the window. With Shift they resize it.';
