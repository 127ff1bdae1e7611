/** Errors in a form's configuration, and in the app's code that it runs. */

export const fieldError = (name: string, problem: string, cause?: unknown): TypeError =>
  new TypeError(`<sash-form>: field "${name}" ${problem}`, cause === undefined ? {} : { cause });

export const reasonOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export function checkObject<T extends object>(property: string, value: T | null | undefined): T {
  if (value != null && (typeof value !== 'object' || Array.isArray(value))) {
    throw new TypeError(`<sash-form>: ${property} must be an object`);
  }
  return value ?? ({} as T);
}

/** Runs code that may throw. Each failure is logged once, however often the form renders. */
export class ErrorBoundary {
  readonly #name: string;
  readonly #logged = new Set<string>();

  constructor(name: string) {
    this.#name = name;
  }

  attempt<T>(what: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const problem = `failed in ${what}: ${reasonOf(error)}`;
      if (!this.#logged.has(problem)) console.error(fieldError(this.#name, problem, error));
      this.#logged.add(problem);
      return undefined;
    }
  }
}
