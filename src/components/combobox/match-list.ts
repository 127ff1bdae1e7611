import { css, nothing, type TemplateResult } from 'lit';
import type { SourceState } from '../../collection/source.js';
import { keepFocus } from '../../dom/events.js';
import { html } from '../../element/html.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import type { Choice } from '../../listbox/choice.js';
import { Listbox, type ListboxHost } from '../../listbox/listbox.js';
import { groupsIn, type ElementChoice } from '../../listbox/option-elements.js';
import { MatchRows } from './match-rows.js';
import { search, type OfOption, type OptionFilter } from './search.js';

/** Returns the content of a row: text, a node or a Lit template. */
export type OptionRenderer = OfOption<unknown>;

/** What decides which options the list shows, and how. */
export interface ListView {
  query: string;
  filter: OptionFilter | null;
  renderOption: OptionRenderer | null;
  /** A source's answer. It takes the place of `options`, and matches already. */
  answer: Choice[] | undefined;
  state: SourceState;
}

export interface MatchListHost extends ListboxHost {
  opened(): void;
}

const concealed = css`
  :host {
    display: none !important;
  }
`;

/** Through a style sheet, since an option's `hidden` and `style` attributes are its author's. */
function conceal({ shadowRoot }: Element, on: boolean): void {
  const sheet = concealed.styleSheet as CSSStyleSheet;
  if (!shadowRoot || shadowRoot.adoptedStyleSheets.includes(sheet) === on) return;
  const others = shadowRoot.adoptedStyleSheets.filter((each) => each !== sheet);
  shadowRoot.adoptedStyleSheets = on ? [...others, sheet] : others;
}

const isOffered = ({ isHidden }: ElementChoice): boolean => !isHidden;

/** The select's list, narrowed to the options that match, with only the rows in view rendered. */
export class MatchList extends Listbox {
  /** An option has to render in order to hide. */
  protected override eager = Infinity;

  readonly #host: MatchListHost;
  readonly #rows = new MatchRows((item) => this.#renderMatch(item));
  #view: ListView | undefined;
  #isOpen = false;
  /** What the matches were worked out from. */
  #inputs: unknown[] = [];
  #slotted: readonly ElementChoice[] = [];
  #matches: Choice[] = [];
  #reachable: Choice[] = [];
  #concealed: Element[] = [];
  #scroller: HTMLElement | undefined;

  constructor(host: MatchListHost) {
    super(host);
    this.#host = host;
  }

  override get reachable(): Choice[] {
    return this.#reachable;
  }

  /** The options that the user could get to with no query. */
  offered(answer: Choice[] | undefined): Choice[] {
    const { slotted, drawn, items } = this.#host.choices;
    return [...slotted.filter(isOffered), ...drawn, ...(answer ?? items)].filter(
      ({ isDisabled }) => !isDisabled,
    );
  }

  /** What a screen reader is told as the list changes. */
  get status(): string {
    if (!this.#isOpen) return '';
    const { element } = this.#host;
    if (this.#view?.state === 'loading') return localize(element, strings.loading);
    if (this.#view?.state === 'failed') return localize(element, strings.optionsFailed);
    return this.#matches.length
      ? localize(element, strings.optionCount)(this.#matches.length)
      : localize(element, strings.noOptions);
  }

  /** Call it before each render. While it has no `view` the list is closed, and stays as it looks. */
  follow(view: ListView | undefined): void {
    this.#isOpen = !!view;
    if (!view) return;
    this.#view = view;
    const { all, slotted, drawn, items } = this.#host.choices;
    const { query, filter, answer } = view;
    const offered = slotted.filter(isOffered);
    const inputs = [all, offered.length, query, filter, answer];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;
    const found = [...search(drawn, query, filter), ...(answer ?? search(items, query, filter))];
    this.#slotted = search(offered, query, filter);
    this.#matches = [...this.#slotted, ...found];
    this.#reachable = this.#matches.filter(({ isDisabled }) => !isDisabled);
    this.#rows.setItems(found, this.#slotted.length);
    const value = this.active?.value;
    this.active &&= this.#reachable.find((each) => each.value === value);
  }

  override start(): void {
    this.#inputs = [];
    this.#host.opened();
  }

  /** Goes back to the top, and from there to the option that `choose` finds among the matches. */
  restart(choose: (reachable: Choice[]) => Choice | undefined): void {
    if (this.#scroller) this.#scroller.scrollTop = 0;
    this.leave();
    const choice = choose(this.#reachable);
    if (choice) this.moveTo(choice, false);
  }

  /** Makes no option active. */
  leave(): void {
    this.active = undefined;
    this.moved = this.byKeys = false;
    this.#host.refresh();
  }

  override moveTo(choice: Choice | undefined, byKeys?: boolean): void {
    super.moveTo(choice, byKeys);
    if (this.#scroller && choice && choice === this.#matches[0]) this.#scroller.scrollTop = 0;
    this.#paint();
  }

  override render(multiple: boolean): TemplateResult {
    const { state = 'idle' } = this.#view ?? {};
    const { element } = this.#host;
    const isEmpty = !this.#matches.length;
    return html`
      <div id="surface" popover="manual" role="none" class="card" @mousedown=${keepFocus}>
        <div
          id="listbox"
          part="listbox"
          role="listbox"
          tabindex="-1"
          aria-labelledby="label"
          aria-busy=${state === 'loading'}
          aria-multiselectable=${multiple}
          class=${this.byKeys ? 'keys' : nothing}
          ?hidden=${isEmpty}
          @scroll=${this.#paint}
        >
          ${this.renderSlot()}
          <div id="rows"></div>
        </div>
        <div part="status" class="heading" ?hidden=${!isEmpty}>
          <slot name="empty" ?hidden=${state !== 'idle'}
            >${localize(element, strings.noOptions)}</slot
          >
          <slot name="loading" ?hidden=${state !== 'loading'}
            >${localize(element, strings.loading)}</slot
          >
          <slot name="failed" ?hidden=${state !== 'failed'}
            >${localize(element, strings.optionsFailed)}</slot
          >
        </div>
      </div>
    `;
  }

  override rendered(element: HTMLElement): Element | undefined {
    this.#scroller = element;
    this.#paint();
    const row = super.rendered(element);
    this.#concealOthers();
    return row;
  }

  /** Its options may go to another list, and must not be hidden there. */
  reveal(): void {
    for (const element of this.#concealed.splice(0)) conceal(element, false);
  }

  #concealOthers(): void {
    const { element, choices } = this.#host;
    const all = [...choices.slotted.map(({ data }) => data), ...groupsIn(element)];
    const shown = new Set(this.#slotted.flatMap((each) => [each.data, each.groupElement]));
    const hidden = new Set<Element>(all.filter((each) => !shown.has(each)));
    for (const each of [...this.#concealed, ...hidden]) conceal(each, hidden.has(each));
    this.#concealed = [...hidden];
  }

  #renderMatch(item: Choice): TemplateResult {
    const { renderOption, query = '' } = this.#view ?? {};
    let content: unknown;
    try {
      content = renderOption?.(item.data, query);
    } catch (error) {
      console.error('renderOption failed:', error);
    }
    return this.renderItem(item, content ?? item.label);
  }

  readonly #paint = (): void => {
    const scroller = this.#scroller;
    if (!scroller || !this.#isOpen) return;
    this.#rows.paint(scroller.lastElementChild as HTMLElement, scroller, this.active);
  };
}
