/** The types that show an address: the field's value, or else its `href` or `src`. */
import { nothing, type TemplateResult } from 'lit';
import { safeUrl } from '../../../dom/urls.js';
import { html, render } from '../../../element/html.js';
import { textOf } from '../../../form-builder/data.js';
import type { FieldState } from '../../../form-builder/field.js';
import { localize } from '../../../i18n/localize.js';
import * as strings from '../../../i18n/strings.js';
import type { FieldType } from '../field-types.js';

const display = (
  key: 'href' | 'src',
  show: (url: string, field: FieldState) => TemplateResult,
): FieldType => ({
  tag: 'div',
  displayOnly: true,
  update(box, field) {
    const given = textOf(field.value) || textOf(field[key]);
    const url = safeUrl(given);
    const refusal = html`<div class="shown wrong" part="error">
      ${localize(box, strings.unsafeUrl)}
    </div>`;
    render(url ? show(url, field) : given ? refusal : nothing, box);
  },
});

export const hyperlink = display(
  'href',
  (url, { text, target }) =>
    html`<a part="link" href=${url} target=${textOf(target) || nothing} rel="noopener"
      >${textOf(text) || url}</a
    >`,
);

export const image = display(
  'src',
  (url, { alt, label, width, height }) =>
    html`<img
      part="image"
      src=${url}
      alt=${textOf(alt ?? label)}
      width=${textOf(width) || nothing}
      height=${textOf(height) || nothing}
    />`,
);
