import { copy } from './data.js';
import { messagesOf } from './messages.js';
import type { Plan } from './plan.js';

/** What a server has said of the fields, until the user edits them. */
export class ServerErrors {
  /** Whether the answer to the last submit has yet to get the focus. */
  isAwaited = false;

  readonly #invalid: () => string;
  #given: object | undefined;
  /** The fields whose values the server has not seen. */
  #edited = new Set<string>();
  #read: { plan: Plan; messages: Map<string, string> } | undefined;

  /** `invalid` gives the message for a refusal that has none. */
  constructor(invalid: () => string) {
    this.#invalid = invalid;
  }

  /** By name. What a key means depends on the fields, which may come after the errors. */
  messages(plan: Plan): ReadonlyMap<string, string> {
    if (this.#read?.plan !== plan) {
      this.#read = { plan, messages: messagesOf(this.#invalid, this.#given, plan.fields) };
      for (const name of this.#edited) this.#read.messages.delete(name);
    }
    return this.#read.messages;
  }

  set(errors?: object): void {
    this.#given = copy(errors);
    this.#edited = new Set();
    this.#read = undefined;
  }

  /** Keeps only errors that have not been asked for since they were set. */
  clearShown(): void {
    if (this.#read) this.set();
  }

  edited(name: string): void {
    this.#edited.add(name);
    this.#read?.messages.delete(name);
  }
}
