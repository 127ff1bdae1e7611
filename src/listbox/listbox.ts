import { nothing, type TemplateResult } from 'lit';
import { itemAfter, type ListRules } from '../collection/navigation.js';
import { keepFocus } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { html } from '../element/html.js';
import { icon, TICK } from '../element/icons.js';
import { wake } from '../element/internal.js';
import { keepFromLabel } from '../form/labels.js';
import { localize } from '../i18n/localize.js';
import * as strings from '../i18n/strings.js';
import { runsOf, type Choice } from './choice.js';
import type { Choices } from './choices.js';
import { paint } from './internal.js';
import { choiceOf, ElementChoice, groupsIn, isOption } from './option-elements.js';

export interface ListboxHost {
  element: Element;
  choices: Choices;
  isTicked(choice: Choice): boolean;
  /** The user has pressed an option. */
  pick(choice: Choice): void;
  /** Renders the host, and so the list. */
  refresh(): void;
}

export interface RowLook {
  classes: string;
  isSelected: boolean;
  isActive: boolean;
  isDisabled: boolean;
}

/** A `sash-option` or its group, which renders nothing until it is woken. */
interface Dormant extends HTMLElement {
  [wake](): void;
}

/** A `sash-option`, which renders its own row. */
interface SlottedRow extends Dormant {
  [paint](look: RowLook, waker?: IntersectionObserver): void;
}

/** A row that the list has drawn, which holds its choice. */
type DrawnRow = HTMLElement & { choice?: Choice };

/** Pixels kept between the active row and the edge of the list. */
const MARGIN = 4;

function waker(list: Element): IntersectionObserver {
  return new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        if (isIntersecting) (target as SlottedRow)[wake]();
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
    const { slotted, drawn, items } = this.#host.choices;
    const isOpen = this.#element?.checkVisibility();
    const shown = slotted.filter((each) => (isOpen ? each.data.checkVisibility() : !each.isHidden));
    return [...shown, ...drawn, ...items].filter(({ isDisabled }) => !isDisabled);
  }

  /** The list has opened. It starts on the selected option, or else on the first. */
  start(selected: Choice | undefined): void {
    const { reachable } = this;
    this.moved = false;
    this.moveTo(reachable.find((each) => each === selected) ?? reachable[0], false);
  }

  /** Moves by the keys. With no steps it only shows which option is active. */
  moveBy(steps: number, rules: ListRules): void {
    this.moveTo(itemAfter(this.reachable, this.active, steps, rules));
    this.moved ||= steps !== 0;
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
    if (this.active === this.#host.choices.at(0)) list.scrollTop = 0;
  }

  render(multiple: boolean): TemplateResult {
    const { all, drawn, items } = this.#host.choices;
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
          ${this.renderSlot()}
          ${runsOf([...drawn, ...items], ({ group }) => group).map((run) => this.#renderRun(run))}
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
    const { element: host, choices } = this.#host;
    for (const group of groupsIn(host)) (group as HTMLElement as Dormant)[wake]();
    for (const [index, choice] of choices.slotted.entries()) {
      const row = choice.data as HTMLElement as SlottedRow;
      // The styles that stand in for its row reach only a child of the select or of a group.
      const mayWait = index >= this.eager && row.parentNode === (choice.groupElement ?? host);
      row[paint](this.#lookOf(choice), mayWait ? (this.#nearView ??= waker(element)) : undefined);
    }
    return this.#activeRow();
  }

  #lookOf(choice: Choice): RowLook {
    const { isDisabled } = choice;
    const isSelected = this.#host.isTicked(choice);
    const isActive = choice === this.active;
    const classes = [
      'row',
      isSelected && 'selected',
      isActive && 'active',
      isDisabled && 'disabled',
    ];
    return { classes: classes.filter(Boolean).join(' '), isSelected, isActive, isDisabled };
  }

  #activeRow(): Element | undefined {
    const { active } = this;
    const drawn = this.#element?.querySelector('.row.active');
    return drawn ?? (active instanceof ElementChoice && !active.isNative ? active.data : undefined);
  }

  #renderRun(run: Choice[]): unknown {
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

  /** Where the list draws every element, none of them may show itself. */
  protected renderSlot(): TemplateResult {
    const { slotted, drawn } = this.#host.choices;
    return html`<slot ?hidden=${drawn.length > 0 && !slotted.length}></slot>`;
  }

  protected renderItem(item: Choice, content: unknown): TemplateResult {
    const { classes, isSelected } = this.#lookOf(item);
    return html`
      <div
        part="option"
        role="option"
        class=${classes}
        .choice=${item}
        aria-selected=${isSelected}
        aria-disabled=${item.isDisabled || nothing}
      >
        ${content}${isSelected ? html`<span class="tick">${icon(TICK)}</span>` : nothing}
      </div>
    `;
  }

  #choiceAt(event: Event): Choice | undefined {
    const path = event.composedPath() as DrawnRow[];
    const row = path.find((node) => unshadowed(node).role === 'option');
    const choice = row && isOption(row) ? choiceOf(row) : row?.choice;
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
