/**
 * A password manager sets the value of a native field, and fires `input`, `change` or both. Its
 * events may not bubble, and seldom leave the shadow root. This puts those of a user's edit in their
 * place: one `input` that reaches the page, and then one `change` for the control to pass on.
 */

/** The events that have been fired here. */
const replacements = new WeakSet<Event>();

function fire(field: Element, event: Event): void {
  replacements.add(event);
  field.dispatchEvent(event);
}

const stateOf = (fields: HTMLInputElement[]): unknown[] =>
  fields.flatMap(({ value, checked, files }) => [value, checked, ...(files ?? [])]);

const hasFocus = (field: Element): boolean =>
  (field.getRootNode() as Partial<ShadowRoot>).activeElement === field;

export class FillWatcher {
  readonly #fields: () => HTMLInputElement[];
  /** What the fields held at the last render or `input`. */
  #known: unknown[] = [];
  /** Whether an `input` has told of that. */
  #isTold = false;
  /** The field that has been filled, and has had no `change` yet. */
  #uncommitted: Element | undefined;

  /** `fields` gives the native elements that hold the control's value. */
  constructor(fields: () => HTMLInputElement[]) {
    this.#fields = fields;
  }

  get #hasNews(): boolean {
    const state = stateOf(this.#fields());
    const known = this.#known;
    return state.length !== known.length || state.some((each, index) => each !== known[index]);
  }

  /** Listens for the events that stay inside `root`. Give the others to `screen` as they set out. */
  watch(root: Node): void {
    root.addEventListener('input', this, true);
    root.addEventListener('change', this, true);
  }

  handleEvent(event: Event): void {
    if (!event.composed) this.screen(event);
  }

  /** Call it after each render. */
  rendered(): void {
    if (this.#hasNews) this.#note(false);
  }

  /** Takes an `input` or a `change`. Tells whether it goes on, or has been stopped and replaced. */
  screen(event: Event): boolean {
    const [target] = event.composedPath();
    const field = this.#fields().find((each) => each === target);
    if (!field) return true;
    const isForeign = !event.isTrusted && !replacements.has(event);
    if (event.type === 'change') {
      if (!isForeign) return true;
      event.stopImmediatePropagation();
      if (this.#hasNews) this.#tellInput(field);
      this.#commit(field);
      return false;
    }
    if (!isForeign || (event.bubbles && event.composed)) {
      this.#note(true);
      // With focus it is typing, as a testing library does it, and leaving the field commits it.
      if (isForeign && !hasFocus(field)) this.#expectChange(field);
      return true;
    }
    event.stopImmediatePropagation();
    if (this.#hasNews || !this.#isTold) {
      this.#expectChange(field);
      this.#tellInput(field);
    }
    return false;
  }

  #note(isTold: boolean): void {
    this.#known = stateOf(this.#fields());
    this.#isTold = isTold;
  }

  #tellInput(field: Element): void {
    fire(field, new Event('input', { bubbles: true, composed: true }));
    // The control may have rewritten the field in answer.
    this.#note(true);
  }

  /** A fill is a whole edit, and no `change` of the browser's will follow it. */
  #expectChange(field: Element): void {
    this.#uncommitted = field;
    queueMicrotask(() => {
      if (this.#uncommitted === field) this.#commit(field);
    });
  }

  #commit(field: Element): void {
    const wasTold = this.#isTold || !!this.#uncommitted;
    this.#uncommitted = undefined;
    fire(field, new Event('change', { bubbles: true }));
    this.#note(wasTold);
  }
}

/** Tells of a value that has been put into `field`, as a password manager would. */
export function announceFill(field: Element): void {
  field.dispatchEvent(new Event('change'));
}
