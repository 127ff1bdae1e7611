/** The two lists under the drop zone: the files that were taken, and why others were not. */
import { nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { html } from '../../element/html.js';
import { CROSS, icon } from '../../element/icons.js';
import { keepFromLabel } from '../../form/labels.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { formatSize } from './file-size.js';
import type { Refusal } from './intake.js';
import type { Previews } from './previews.js';

const SHEET = 'M3.5 1.5H9l3.5 3.5v9.5h-9zM9 1.5V5h3.5';

/** A whole folder's files can be refused at once, and nobody wants to hear each of them. */
const MOST_REASONS = 5;

export interface FileListView {
  lang: string;
  disabled: boolean;
  previews: Previews;
  remove(index: number): void;
}

export function renderFiles(host: Element, files: readonly File[], view: FileListView): unknown {
  const renderFile = (file: File, index: number): TemplateResult => html`
    <div part="file" role="listitem">
      <span part="preview">${view.previews.of(file) ?? icon(SHEET)}</span>
      <bdi part="file-name">${file.name}</bdi>
      <bdi part="file-size">${formatSize(file.size, view.lang)}</bdi>
      <button
        part="remove-button"
        class="icon"
        aria-label=${localize(host, strings.remove)(file.name)}
        ?disabled=${view.disabled}
        @click=${(event: Event) => {
          keepFromLabel(event);
          view.remove(index);
        }}
      >
        ${icon(CROSS)}
      </button>
    </div>
  `;
  if (!files.length) return nothing;
  return html`
    <div part="list" role="list" aria-label=${localize(host, strings.fileCount)(files.length)}>
      ${repeat(files, (file) => file, renderFile)}
    </div>
  `;
}

export function renderRejections(host: Element, rejections: readonly Refusal[]): TemplateResult {
  const lines = rejections.slice(0, MOST_REASONS).map(({ explain }) => explain());
  const others = rejections.length - MOST_REASONS;
  if (others > 0) lines.push(localize(host, strings.moreRejected)(others));
  // New nodes for each attempt, so that the same reason is announced a second time.
  const content = keyed(
    rejections,
    lines.map((line) => html`<div part="rejection"><bdi>${line}</bdi></div>`),
  );
  return html`<div id="rejections" role="alert" class=${lines.length ? 'shown wrong' : nothing}>
    ${content}
  </div>`;
}
