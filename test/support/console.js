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
