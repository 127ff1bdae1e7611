import { css, html, type TemplateResult } from 'lit';
import { asTooltip, dialogs, type DialogRef } from 'sash-ui/dialogs.js';
import type { Issue } from '../services/api.js';
import { AppElement } from './element.js';
import { icon } from './marks.js';

class IssuePeek extends AppElement {
  static override styles = [
    AppElement.styles,
    css`
      .stack {
        gap: 0.5rem;
      }
    `,
  ];

  declare dialog: DialogRef<Issue>;

  override render(): TemplateResult {
    const { t } = this;
    const { description, status, commentCount, author, opened } = this.dialog.model;
    return html`
      <div class="stack">
        <p class="row">
          ${icon(status)} <b>${t[status]}</b>
          <span class="muted">${t.commentCount(commentCount)}</span>
        </p>
        <p dir="auto">${description.slice(0, 300) || t.noDescription}</p>
        <p class="muted">${t.openedBy(author, t.date(opened))}</p>
      </div>
    `;
  }
}

/** A listener for `pointerenter` and `focus`, which shows more of an issue beside its link. */
export const peekAt =
  (model: Issue) =>
  ({ currentTarget: anchor }: Event): void => {
    const host = asTooltip({ anchor, placement: 'right', delay: 600 });
    dialogs.open(IssuePeek, { model, host });
  };
