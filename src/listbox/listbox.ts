import { nothing, type TemplateResult } from 'lit';
import type { SashOption } from '../components/option/option.js';
import { unshadowed } from '../dom/unshadowed.js';
import { html } from '../element/html.js';
import { icon, TICK } from '../element/icons.js';
import { wake } from '../element/internal.js';
import { keepFocus } from '../form/box-button.js';
import { keepFromLabel } from '../form/label-click.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';
import type { Choice } from './choice.js';
import type { Choices } from './choices.js';
import { groupElement, paint } from './internal.js';
import { runsOf, type DataChoice } from './items.js';
import type { Selection } from './selection.js';

export interface ListboxHost {
  element: Element;
  choices: Choices;
  selection: Pick<Selection, 'has'>;
  /** The user has pressed an option. */
  pick(choice: Choice): void;
  /** Renders the host, and so the list. */
  refresh(): void;
}

/** A `sash-option`, or a row that is made from an item and holds it. */
type Row = HTMLElement & { choice?: Choice };

/** Pixels kept between the active row and the edge of the list. */
const MARGIN = 4;

function waker(list: Element): IntersectionObserver {
  return new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        if (isIntersecting) (target as Partial<SashOption>)[wake]?.();
    },
    { root: list, rootMargin: '200%' },
  );
}

/** The list that drops down: its rows, the active one among them, and the pointer over them. */
export class Listbox {
  /** The option that the keys or the pointer are on. */
  active: Choice | undefined;
  /** Whether the keys have moved it there, as against opening the list on it. */
  moved = false;

  protected byKeys = false;
  /** How many `sash-option`s render at once. Later ones do as they come near the view. */
  protected eager = 50;

  readonly #host: ListboxHost;
  #element: HTMLElement | undefined;
  #pointer = '';
  #nearView: IntersectionObserver | undefined;

  constructor(host: ListboxHost) {
    this.#host = host;
  }

  /** The options that the user can get to. */
  get reachable(): Choice[] {
    const isOpen = this.#element?.checkVisibility();
    // The options of a closed list have no styles to ask.
    const shows = (option: HTMLElement): boolean =>
      isOpen
        ? option.checkVisibility()
        : !option.closest('[hidden]') && option.style.display !== 'none';
    return this.#host.choices.all.filter(
      (choice) => !choice.isDisabled && (!(choice instanceof HTMLElement) || shows(choice)),
    );
  }

  /** The list has opened. It starts on the selected option, or else on the first. */
  start(selected: Choice | undefined): void {
    const { reachable } = this;
    this.moved = false;
    this.moveTo(reachable.find((each) => each === selected) ?? reachable[0], false);
  }

  /** Makes an option active, and scrolls to it. */
  moveTo(choice: Choice | undefined, byKeys = true): void {
    this.active = choice ?? this.active;
    this.byKeys = byKeys;
    this.#host.refresh();
    const list = this.#element;
    const row = this.#activeRow()?.getBoundingClientRect();
    if (!list || !row) return;
    const view = list.getBoundingClientRect();
    const above = Math.min(0, row.top - view.top - MARGIN);
    list.scrollTop += above || Math.max(0, row.bottom - view.bottom + MARGIN);
    // Or a heading above the first option could not be reached.
    if (this.active === this.#host.choices.all[0]) list.scrollTop = 0;
  }

  render(multiple: boolean): TemplateResult {
    const { all, items } = this.#host.choices;
    const { active } = this;
    // The options may have been replaced.
    if (active && (active.isDisabled || !all.includes(active))) {
      this.active = this.reachable.find(({ value }) => value === active.value);
    }
    return html`
      <div id="surface" popover="manual" role="none" class="card" @mousedown=${keepFocus}>
        <div
          id="listbox"
          part="listbox"
          role="listbox"
          aria-labelledby="label"
          tabindex="-1"
          class=${this.byKeys ? 'keys' : nothing}
          aria-multiselectable=${multiple}
          ?hidden=${!all.length}
        >
          <slot></slot>
          ${runsOf(items).map((run) => this.#renderRun(run))}
        </div>
        <slot name="empty" class="heading" ?hidden=${all.length > 0}
          >${localize(this.#host.element, strings.noOptions)}</slot
        >
      </div>
    `;
  }

  /** Call it after each render. Returns the active row. */
  rendered(element: HTMLElement): Element | undefined {
    if (!this.#element) {
      element.addEventListener('click', this.#onClick);
      element.addEventListener('pointermove', this.#onPointerMove);
    }
    this.#element = element;
    const { elements, groups } = this.#host.choices;
    for (const group of groups) group[wake]();
    for (const [index, option] of elements.entries()) {
      // The styles that stand in for its row reach only a child of the select or of a group.
      const isChild = option.parentNode === (option[groupElement] ?? this.#host.element);
      const mayWait = index >= this.eager && isChild;
      option[paint](
        this.#lookOf(option),
        mayWait ? (this.#nearView ??= waker(element)) : undefined,
      );
    }
    return this.#activeRow();
  }

  #lookOf(choice: Choice): string {
    const selected = this.#host.selection.has(choice) ? ' selected' : '';
    return `row${selected}${choice === this.active ? ' active' : ''}${choice.isDisabled ? ' disabled' : ''}`;
  }

  #activeRow(): Element | undefined {
    const { active } = this;
    return active instanceof Element
      ? active
      : (this.#element?.querySelector('.row.active') ?? undefined);
  }

  #renderRun(run: DataChoice[]): unknown {
    const group = run[0]?.group;
    const rows = run.map((item) => this.renderItem(item, item.label));
    return group
      ? html`
          <div role="group" aria-label=${group}>
            <div part="group-label" class="heading" aria-hidden="true">${group}</div>
            ${rows}
          </div>
        `
      : rows[0];
  }

  protected renderItem(item: DataChoice, content: unknown): TemplateResult {
    const selected = this.#host.selection.has(item);
    return html`
      <div
        part="option"
        role="option"
        class=${this.#lookOf(item)}
        .choice=${item}
        aria-selected=${selected}
        aria-disabled=${item.isDisabled || nothing}
      >
        ${content}${selected ? html`<span class="tick">${icon(TICK)}</span>` : nothing}
      </div>
    `;
  }

  #choiceAt(event: Event): Choice | undefined {
    const row = (event.composedPath() as Row[]).find((node) => unshadowed(node).role === 'option');
    const choice = row?.choice ?? this.#host.choices.elements.find((each) => each === row);
    return choice?.isDisabled ? undefined : choice;
  }

  readonly #onClick = (event: Event): void => {
    const choice = this.#choiceAt(event);
    keepFromLabel(event);
    if (choice) this.#host.pick(choice);
  };

  readonly #onPointerMove = (event: PointerEvent): void => {
    // WebKit reports a move when the list scrolls under a pointer at rest.
    const position = `${event.x},${event.y}`;
    if (position === this.#pointer || event.pointerType === 'touch') return;
    this.#pointer = position;
    const choice = this.#choiceAt(event);
    if (!choice || choice === this.active) return;
    this.active = choice;
    this.byKeys = this.moved = false;
    this.#host.refresh();
  };
}
