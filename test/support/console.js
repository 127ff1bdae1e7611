/** Runs `action` and returns the errors that it logged, which do not reach the console. */
export async function loggedErrors(action) {
  const { error } = console;
  const messages = [];
  console.error = (...args) => messages.push(args.at(-1).message);
  try {
    await action();
  } finally {
    console.error = error;
  }
  return messages;
}

/** Runs `action` and returns its warnings, which do not reach the console. */
export function warnings(action) {
  const { warn } = console;
  const messages = [];
  console.warn = (message) => messages.push(message);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return messages;
}
