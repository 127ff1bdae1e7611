import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Throttle } from '../async/throttle.js';
import { listen } from '../dom/events.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { methodWrapper } from './wrap-method.js';

type Entry = [name: string, value: FormDataEntryValue];

type Host = ReactiveControllerHost &
  HTMLElement & { readonly name: string; readonly form: HTMLFormElement | null };

export interface DeferredRenderOptions {
  /** Renders at once, which also hands the value and its validity to the browser. */
  render(): void;
  /** Takes in changes to the items that nothing has told of yet. */
  sync(): void;
  formValue(): string | File | FormData | null;
}

const MAY_SUBMIT = 'button,[type=submit i],[type=image i]';

const byForm = new WeakMap<HTMLFormElement, Set<DeferredRender>>();

/**
 * For a control with many items, whose render and submitted value take a pass over them all. After
 * a burst of changes it renders once. Should the form be read before that, it puts its entries right.
 */
export class DeferredRender implements ReactiveController {
  static #controlsOf(form: HTMLFormElement): Set<DeferredRender> {
    const known = byForm.get(form);
    if (known) return known;
    const controls = new Set<DeferredRender>();
    byForm.set(form, controls);
    const catchUp = (): void => {
      for (const control of controls) control.flush();
    };
    const correct = (event: Event): void => {
      for (const control of controls) control.#correct(form, (event as FormDataEvent).formData);
    };
    // No event comes before the browser validates a form, but for the click on its button.
    const onClick = (event: Event): void => {
      if (event.composedPath().some((node) => matches(node, MAY_SUBMIT))) catchUp();
    };
    listen(form, 'formdata', correct, true);
    listen(form, 'click', onClick, true);
    for (const name of ['checkValidity', 'reportValidity', 'requestSubmit'] as const) {
      methodWrapper(name, (method, submitter) => {
        catchUp();
        return method(submitter);
      })(form);
    }
    return controls;
  }

  readonly #host: Host;
  readonly #options: DeferredRenderOptions;
  readonly #throttle = new Throttle(() => {
    this.#options.render();
  });
  #neighbours: Set<DeferredRender> | undefined;
  /** The entries that the browser has for the control. */
  #submitted: Entry[] = [];

  constructor(host: Host, options: DeferredRenderOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** The items have changed. Render at once yourself where that changes whether it is valid. */
  request(itemCount: number): void {
    this.#throttle.run(itemCount);
  }

  /** The items have changed in a way that the form cannot tell. */
  schedule(itemCount: number): void {
    this.#throttle.schedule(itemCount);
  }

  flush(): void {
    this.#options.sync();
    this.#throttle.flush();
  }

  /** Call it from `formAssociatedCallback`. */
  formChanged(): void {
    const { form } = this.#host;
    this.#neighbours?.delete(this);
    this.#neighbours = form ? DeferredRender.#controlsOf(form).add(this) : undefined;
  }

  hostUpdate(): void {
    this.#throttle.cancel();
  }

  hostUpdated(): void {
    const value = this.#options.formValue();
    const { name } = this.#host;
    if (value instanceof FormData) this.#submitted = [...value];
    else this.#submitted = value !== null && name ? [[name, value]] : [];
  }

  #correct(form: HTMLFormElement, data: FormData): void {
    const stale = this.#submitted;
    this.flush();
    const fresh = this.#submitted;
    if (
      this.#host.matches(':disabled') ||
      (stale.length === fresh.length && hasRun(stale, fresh, 0))
    )
      return;
    const entries = [...data];
    const start = stale.length
      ? entries.findIndex((_, index) => hasRun(entries, stale, index))
      : placeFor(this.#host, form, entries);
    if (start < 0) return;
    // FormData can only append.
    for (const name of new Set(data.keys())) data.delete(name);
    const corrected = [
      ...entries.slice(0, start),
      ...fresh,
      ...entries.slice(start + stale.length),
    ];
    for (const [name, value] of corrected) data.append(name, value);
  }
}

/** Whether `entries` has those of `run` from `start` on. */
function hasRun(entries: Entry[], run: Entry[], start: number): boolean {
  return run.every(([name, value], index) => {
    const entry = entries[start + index];
    return entry?.[0] === name && entry[1] === value;
  });
}

/** Where a control's entries belong: before those of the next control that has any. */
function placeFor(control: Element, form: HTMLFormElement, entries: Entry[]): number {
  const controls = [...unshadowed(form).elements];
  const later = controls.slice(controls.indexOf(control) + 1);
  const names = new Set(later.map((each) => each.getAttribute('name')));
  return entries.findLastIndex(([name]) => !names.has(name)) + 1;
}
