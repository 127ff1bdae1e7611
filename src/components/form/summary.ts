import { nothing, type TemplateResult } from 'lit';
import { html, render } from '../../element/html.js';
import { DANGER, icon } from '../../element/icons.js';
import { WHOLE_FORM } from '../../form-builder/checks.js';
import type { FormModel } from '../../form-builder/model.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import type { FieldList } from './field-list.js';
import type { FieldView } from './field-view.js';

function renderLine(text: string, view: FieldView | undefined): TemplateResult {
  if (!view?.binding) return html`${text}`;
  // A fragment cannot point into a shadow root, and the address is the app's.
  const follow = (event: Event): void => {
    event.preventDefault();
    view.focus({ preventScroll: true });
    view.cell.scrollIntoView({ block: 'center' });
  };
  return html`<a part="summary-link" href=${`#${view.name}`} @click=${follow}>${text}</a>`;
}

/** The list of what is wrong. Between two submits it only gets shorter, but for the server's part. */
export class Summary {
  readonly #list: FieldList;
  readonly #model: FormModel;
  #reported = new Map<string, string>();
  /** The lines that go if the form's validator, which is pending, has nothing to say of them. */
  readonly #inDoubt = new Set<string>();
  /** The lines are made by hand, so that an edit touches only its own. */
  #box: HTMLElement | undefined;
  readonly #lines = new Map<string, { item: HTMLElement; label: string }>();

  constructor(list: FieldList, model: FormModel) {
    this.#list = list;
    this.#model = model;
  }

  /** What keeps the form from being submitted, by name. */
  get problems(): Map<string, string> {
    const names = [...this.#model.updater.formMessages.keys(), ...this.#list.all.keys()];
    const problems = names.map((name) => [name, this.#problemOf(name)] as const);
    return new Map(problems.filter(([, message]) => message));
  }

  /** Follow it with a render of all lines. */
  report(problems = new Map<string, string>()): void {
    this.#reported = problems;
  }

  /** `names` are those whose problems may have changed. Without them, it looks at all. */
  render(error: string, names?: Iterable<string>): TemplateResult {
    const { grid } = this.#list;
    if (!names) this.#addLines();
    const doubted = [...this.#inDoubt];
    this.#inDoubt.clear();
    for (const name of [...(names ?? this.#lines.keys()), ...doubted]) this.#updateLine(name);
    const count = this.#lines.size + (error ? 1 : 0);
    return html`
      <div
        id="summary"
        part="summary"
        role="group"
        tabindex="-1"
        aria-labelledby="title"
        aria-describedby="problems"
        ?hidden=${!count}
      >
        ${icon(DANGER)}
        <div id="title" part="summary-title">
          ${count ? localize(grid, strings.problems)(count) : nothing}
        </div>
        <div id="problems">
          ${error ? html`<p role="alert">${error}</p>` : nothing}
          ${this.#lines.size ? this.#box : nothing}
        </div>
      </div>
    `;
  }

  #problemOf(name: string): string {
    return this.#list.shown(name)?.problem ?? this.#model.updater.formMessages.get(name) ?? '';
  }

  /** By name. Where two fields have the same label, their groups tell them apart. */
  #labels(): Map<string, string> {
    const { fields } = this.#model.plan;
    const inGroup = localize(this.#list.grid, strings.inGroup);
    const uses = new Map<string, number>();
    for (const { label } of fields) uses.set(label, (uses.get(label) ?? 0) + 1);
    return new Map(
      fields.map(({ name, label, groupLabel }) => {
        const isShared = label && groupLabel && uses.get(label) !== 1;
        return [name, isShared ? inGroup(label, groupLabel) : label];
      }),
    );
  }

  /** Makes one for each message, in the order of the fields. A line that stays is not moved needlessly. */
  #addLines(): void {
    const named = new Set([...this.#reported.keys(), ...this.#model.serverErrors.keys()]);
    if (!named.size) return;
    const box = (this.#box ??= document.createElement('ul'));
    const labels = this.#labels();
    const names = [...new Set([WHOLE_FORM, ...labels.keys(), ...named])];
    for (const name of this.#lines.keys()) if (!named.has(name)) this.#removeLine(name);
    let next = box.firstElementChild;
    for (const name of names.filter((each) => named.has(each))) {
      const item = this.#lines.get(name)?.item ?? document.createElement('li');
      this.#lines.set(name, { item, label: labels.get(name) || name });
      if (item === next) next = item.nextElementSibling;
      else box.insertBefore(item, next);
    }
  }

  #updateLine(name: string): void {
    const line = this.#lines.get(name);
    if (!line) return;
    this.#dropIfSolved(name);
    const fromServer = this.#model.serverErrors.get(name);
    const message = fromServer ?? this.#reported.get(name);
    if (!message) {
      this.#removeLine(name);
      return;
    }
    const view = this.#list.shown(name);
    // A field that could not be shown is named in its message.
    const label = view && !view.binding && !fromServer ? '' : line.label;
    const text = label ? localize(this.#list.grid, strings.problem)(label, message) : message;
    render(renderLine(text, view), line.item);
  }

  #removeLine(name: string): void {
    this.#lines.get(name)?.item.remove();
    this.#lines.delete(name);
  }

  #dropIfSolved(name: string): void {
    if (!this.#reported.has(name)) return;
    const { checks } = this.#model.updater;
    const message = this.#problemOf(name);
    const view = this.#list.shown(name);
    const isOpen = view?.isLoading || checks.of(name).isPending;
    if (message) this.#reported.set(name, message);
    else if (checks.of(WHOLE_FORM).isPending) this.#inDoubt.add(name);
    else if (!isOpen) this.#reported.delete(name);
  }
}
