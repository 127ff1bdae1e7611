import { createElement } from '../../dom/page.js';
import type { Controls } from '../../form-builder/controls.js';
import { ErrorBoundary } from '../../form-builder/errors.js';
import type { Plan, PlannedField } from '../../form-builder/plan.js';
import { keepCaret } from './caret.js';
import { FieldView, type ViewOwner } from './field-view.js';
import { Layout } from './layout.js';

export interface ListOwner extends ViewOwner {
  plan(): Plan;
  columns(): number;
}

function include<T>(set: Set<T>, item: T, isIn: boolean): void {
  if (isIn) set.add(item);
  else set.delete(item);
}

/** The controls of a form, as its model asks for them. */
export class FieldList implements Controls {
  readonly grid = createElement('div');
  readonly all = new Map<string, FieldView>();

  readonly #owner: ListOwner;
  readonly #layout = new Layout(this.grid, (name) => this.shown(name)?.cell);
  readonly #boundaries = new WeakMap<PlannedField, ErrorBoundary>();
  readonly #loading = new Set<FieldView>();
  readonly #unsettled = new Set<FieldView>();
  /** The field that had focus when its control was taken away, until the next has loaded. */
  #focus: { view: FieldView; restore: () => void } | undefined;

  constructor(owner: ListOwner) {
    this.#owner = owner;
  }

  get isLoading(): boolean {
    return this.#loading.size > 0;
  }

  /** Whether any field had unsettled text at the last update. */
  get hadUnsettledText(): boolean {
    return this.#unsettled.size > 0;
  }

  /** The views of the visible fields, in order. */
  get views(): FieldView[] {
    return this.#owner.plan().fields.flatMap(({ name }) => this.shown(name) ?? []);
  }

  get focused(): FieldView | undefined {
    // A server has no views, and no tree to ask.
    if (!this.all.size) return undefined;
    const root = this.grid.getRootNode();
    const active = root instanceof ShadowRoot ? root.activeElement : null;
    const name = active?.closest<HTMLElement>('[part~=field][data-name]')?.dataset.name;
    return name === undefined ? undefined : this.shown(name);
  }

  shown(name: string): FieldView | undefined {
    const view = this.all.get(name);
    return view?.isShown ? view : undefined;
  }

  controlFor(name: string): FieldView {
    const view = this.all.get(name) ?? new FieldView(name, this.#owner);
    this.all.set(name, view);
    return view;
  }

  emptyOf(field: PlannedField): unknown {
    const type = this.#owner.typeOf(field.type);
    if (!type || type.displayOnly) return undefined;
    const boundary = this.#boundaries.get(field) ?? new ErrorBoundary(field.name);
    this.#boundaries.set(field, boundary);
    return boundary.attempt('empty', () => type.empty?.(field.config)) ?? null;
  }

  arrange(fields: ReadonlySet<PlannedField>, { isAll }: { isAll: boolean }): void {
    const { items, byName } = this.#owner.plan();
    if (isAll) for (const view of this.all.values()) if (!byName.has(view.name)) this.#drop(view);
    const views = [...fields].flatMap(({ name }) => this.all.get(name) ?? []);
    const isPlaced = !isAll && views.every(({ name, cell }) => this.#layout.place(name, cell));
    if (!isPlaced) this.#layout.fill(items, this.#owner.columns(), this.#focus?.view.name);
    for (const view of views) {
      if (view.isShown) view.attach();
      view.hadUnsettledText = view.hasUnsettledText;
      include(this.#loading, view, view.isShown && view.isLoading);
      include(this.#unsettled, view, view.hadUnsettledText);
    }
  }

  /** Runs an update, and gives the focus and the caret back if that has taken them away. */
  keepingFocus<T>(update: () => T): T {
    const { focused } = this;
    if (focused) this.#focus = { view: focused, restore: keepCaret(focused) };
    const result = update();
    const view = this.#focus?.view;
    if (view && !view.binding && view.isLoading) return result;
    if (view?.cell.isConnected) this.#focus?.restore();
    this.#focus = undefined;
    return result;
  }

  #drop(view: FieldView): void {
    view.hide();
    this.all.delete(view.name);
    this.#loading.delete(view);
    this.#unsettled.delete(view);
  }
}
