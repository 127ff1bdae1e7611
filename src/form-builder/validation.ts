import { ValidationTask } from '../form/validator.js';
import { isPlain, isSame } from './data.js';
import type { FormValues } from './field.js';
import { valueAt } from './paths.js';

type Ask = (values: FormValues, options: { signal: AbortSignal }) => unknown;
type Read = (values: FormValues) => boolean;

/** A view of `values` that adds a test to `reads` for each thing read: is that still the same? */
function trackReads(values: FormValues, reads: Read[], find = (all: FormValues): unknown => all) {
  const keys = Object.keys(values);
  const sorted = keys.toSorted();
  reads.push((all) => isSame(Object.keys(find(all) ?? {}).sort(), sorted));
  // Getters, since a proxy could not be cloned or sent to a worker.
  const view: FormValues = {};
  for (const key of keys) {
    const value = values[key];
    const findInner = (all: FormValues): unknown =>
      key.includes('.') ? (find(all) as FormValues | null)?.[key] : valueAt(find(all), key);
    let seen: { value: unknown } | undefined;
    const get = (): unknown => {
      if (!seen && !isPlain(value)) reads.push((all) => isSame(findInner(all), value));
      seen ??= { value: isPlain(value) ? trackReads(value, reads, findInner) : value };
      return seen.value;
    };
    Object.defineProperty(view, key, { get, enumerable: true });
  }
  return view;
}

/** Runs a validator of `sash-form` again when anything that it has read changes. */
export class FormValidation extends ValidationTask {
  #last: { validator: unknown; value: unknown; reads: Read[] } | undefined;

  /** `ask` calls `validator` on `value`. */
  run(validator: unknown, value: unknown, values: FormValues, ask: Ask): void {
    const last = this.#last;
    const isSameValue =
      !!last && isSame(value, last.value) && last.reads.every((read) => read(values));
    if (isSameValue && validator === last.validator) return;
    const reads: Read[] = [];
    this.#last = { validator, value, reads };
    this.start((signal) => ask(trackReads(values, reads), { signal }), { isSameValue });
  }

  override stop(): void {
    this.#last = undefined;
    super.stop();
  }
}
