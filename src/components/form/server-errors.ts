import { copy } from '../../form-builder/data.js';
import { messagesOf } from '../../form-builder/messages.js';
import type { Plan } from '../../form-builder/plan.js';
import { invalidText } from '../../form/verdict.js';
import type { FieldList } from './field-list.js';

/** What a server has said of the fields, until the user edits them. */
export class ServerErrors {
  /** Whether the answer to the last submit has yet to get the focus. */
  isAwaited = false;

  readonly #list: FieldList;
  readonly #edited = new Set<string>();
  #given: object | undefined;
  #read: { plan: Plan; messages: Map<string, string> } | undefined;

  constructor(list: FieldList) {
    this.#list = list;
  }

  /** By name. What a key means depends on the fields, which may come after the errors. */
  get messages(): ReadonlyMap<string, string> {
    const { plan } = this.#list;
    if (this.#read?.plan !== plan) {
      this.#read = {
        plan,
        messages: messagesOf(invalidText(this.#list.grid), this.#given, plan.fields),
      };
    }
    return new Map([...this.#read.messages].filter(([name]) => !this.#edited.has(name)));
  }

  set(errors?: object): void {
    this.#given = copy(errors);
    this.#read = undefined;
    this.#edited.clear();
  }

  edited(name: string): void {
    this.#edited.add(name);
  }
}
