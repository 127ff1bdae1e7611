import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Throttle } from '../async/throttle.js';
import { listen, shared, undoAll } from '../dom/events.js';
import { matches } from '../dom/unshadowed.js';
import { entryCountOf, isSameRun, placeOfEntries, type Entry } from './entry-list.js';
import { controlsOf } from './validation.js';
import { methodWrapper } from './wrap-method.js';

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

const byForm = new WeakMap<EventTarget, Set<DeferredRender>>();
const byHost = new WeakMap<Element, DeferredRender>();

function catchUp(form: HTMLFormElement): void {
  for (const control of byForm.get(form) ?? []) control.flush();
}

/**
 * For a control with many items, whose render and submitted value take a pass over them all. After
 * a burst of changes it renders once. Should the form be read before that, it puts its entries right.
 */
export class DeferredRender implements ReactiveController {
  /** At the top of a tree it is ahead of the page's listeners, and hears buttons outside the form. */
  static readonly #watch = /* @__PURE__ */ shared((top: EventTarget) => {
    const onFormData = (event: FormDataEvent): void => {
      const form = event.target as HTMLFormElement;
      for (const control of byForm.get(form) ?? []) control.#correct(form, event.formData);
    };
    // No event comes before the browser validates a form, but for the click on its button.
    const onClick = (event: Event): void => {
      const button = event.composedPath().find((node) => matches(node, MAY_SUBMIT));
      const form = (button as HTMLButtonElement | undefined)?.form;
      if (form) catchUp(form);
    };
    return undoAll(listen(top, 'formdata', onFormData, true), listen(top, 'click', onClick, true));
  });

  static #controlsOf(form: HTMLFormElement): Set<DeferredRender> {
    const known = byForm.get(form);
    if (known) return known;
    const controls = new Set<DeferredRender>();
    byForm.set(form, controls);
    // For when it is outside a document.
    DeferredRender.#watch(form);
    for (const name of ['checkValidity', 'reportValidity', 'requestSubmit'] as const) {
      methodWrapper(name, (method, submitter) => {
        catchUp(form);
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
  #stopWatching: (() => void) | undefined;
  /** The entries that the browser has for the control. */
  #submitted: Entry[] = [];

  constructor(host: Host, options: DeferredRenderOptions) {
    this.#host = host;
    this.#options = options;
    byHost.set(host, this);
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

  hostConnected(): void {
    const root = this.#host.getRootNode();
    this.#stopWatching ??= DeferredRender.#watch((root as Partial<Document>).defaultView ?? root);
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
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
    if (this.#host.matches(':disabled') || isSameRun(stale, fresh)) return;
    const entries = [...data];
    const start = placeOfEntries(entries, stale, {
      control: this.#host,
      controls: controlsOf(form),
      countOf: (control) => {
        const other = byHost.get(control);
        return other ? other.#submitted.length : entryCountOf(control);
      },
    });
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
