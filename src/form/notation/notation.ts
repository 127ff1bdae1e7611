/** How one locale writes one kind of value. Values are in HTML's format. */
export interface Notation {
  format(value: string): string;
  /** The value that `text` stands for, or nothing if it is impossible or ambiguous. */
  parse(text: string): string | undefined;
}

/** Text is never guessed at: it has a value only if all ways to read it agree. */
export function sole(readings: (string | undefined)[]): string | undefined {
  const [first, second] = new Set(readings.filter((each) => each !== undefined));
  return second === undefined ? first : undefined;
}
