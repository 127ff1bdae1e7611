import { nothing, type TemplateResult } from 'lit';
import { html } from '../../element/html.js';
import { DANGER, icon } from '../../element/icons.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import type { FieldList } from './field-list.js';
import type { FieldView } from './field-view.js';

/** What keeps the form from being submitted, by name. */
export function problemsOf({ shown, formMessages }: FieldList): Map<string, string> {
  const ofFields = [...shown].map(([name, view]) => [name, view.problem] as const);
  const others = [...formMessages].filter(([name]) => !shown.has(name));
  return new Map([...others, ...ofFields].filter(([, message]) => message));
}

/** By name. Where two fields have the same label, their groups tell them apart. */
function labelsOf({ grid, plan: { fields } }: FieldList): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { label } of fields) uses.set(label, (uses.get(label) ?? 0) + 1);
  return new Map(
    fields.map(({ name, label, groupLabel }) => {
      const isShared = label && groupLabel && uses.get(label) !== 1;
      return [name, isShared ? localize(grid, strings.inGroup)(label, groupLabel) : label];
    }),
  );
}

function renderLine(text: string, view: FieldView | undefined): TemplateResult {
  if (!view?.binding) return html`<li>${text}</li>`;
  // A fragment cannot point into a shadow root, and the address is the app's.
  const follow = (event: Event): void => {
    event.preventDefault();
    view.focus({ preventScroll: true });
    view.cell.scrollIntoView({ block: 'center' });
  };
  const href = `#${view.name}`;
  return html`<li><a part="summary-link" href=${href} @click=${follow}>${text}</a></li>`;
}

/** The list of what is wrong. Between two submits it only gets shorter, but for the server's part. */
export class Summary {
  readonly #list: FieldList;
  #reported = new Map<string, string>();

  constructor(list: FieldList) {
    this.#list = list;
  }

  report(problems = new Map<string, string>()): void {
    this.#reported = problems;
  }

  render(error: string, serverErrors: ReadonlyMap<string, string>): TemplateResult {
    const { shown, grid } = this.#list;
    this.#dropSolved();
    const messages = new Map([...this.#reported, ...serverErrors]);
    const labels = labelsOf(this.#list);
    const names = new Set(['', ...labels.keys(), ...messages.keys()]);
    const lines = [...names].flatMap((name) => {
      const [message, view] = [messages.get(name), shown.get(name)];
      if (!message) return [];
      // A field that could not be shown is named in its message.
      const isNamed = view && !view.binding && !serverErrors.has(name);
      const label = isNamed ? '' : labels.get(name) || name;
      return renderLine(label ? localize(grid, strings.problem)(label, message) : message, view);
    });
    const count = lines.length + (error ? 1 : 0);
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
          ${
            lines.length
              ? html`<ul>
                  ${lines}
                </ul>`
              : nothing
          }
        </div>
      </div>
    `;
  }

  #dropSolved(): void {
    const list = this.#list;
    const problems = problemsOf(list);
    for (const name of this.#reported.keys()) {
      const message = problems.get(name);
      const isOpen = list.shown.get(name)?.isPending || list.isValidatorPending;
      if (message) this.#reported.set(name, message);
      else if (!isOpen) this.#reported.delete(name);
    }
  }
}
