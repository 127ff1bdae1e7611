// Svelte asks a custom element with `onclick` for a role and keys, which Sash's have inside.
const isFalseAlarm = ({ code, message }) =>
  /^a11y_(click_events|no_static_element)/.test(code) && message.includes('<sash-');

export default { compilerOptions: { warningFilter: (warning) => !isFalseAlarm(warning) } };
