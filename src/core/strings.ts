/** Every piece of text that the elements show or speak on their own. */
export const strings = {
  close: 'Close',
  clear: 'Clear',
  loading: 'Loading',
  showPassword: 'Show password',
  hidePassword: 'Hide password',
};
