const given = new Set<string>();

/** Warns only the first time for each `subject`. */
export function warnOnce(message: string, subject = message): void {
  if (!given.has(subject)) console.warn(message);
  given.add(subject);
}
