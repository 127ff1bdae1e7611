const given = new Set<string>();

export function warnOnce(message: string): void {
  if (!given.has(message)) console.warn(message);
  given.add(message);
}
