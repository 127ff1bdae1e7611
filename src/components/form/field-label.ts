import { nothing, type TemplateResult } from 'lit';
import { setAttribute } from '../../dom/attributes.js';
import { html } from '../../element/html.js';
import type { FieldState } from '../../form-builder/field.js';
import type { Binding } from './binding.js';

/** The control, with the label, the hint and the message that it cannot show by itself. */
export function renderLabelled(
  id: string,
  { control, isSashControl, type }: Binding,
  state: FieldState,
  message: string,
): TemplateResult {
  if (isSashControl) return html`${control}`;
  const label = 'label' in control ? '' : state.label;
  const hint = 'hint' in control ? '' : state.hint;
  const isLabelable = 'labels' in control || control.hasAttribute('role');
  const descriptions = [message && `${id}-error`, hint && `${id}-hint`].join(' ').trim();
  // What has no role takes no name, so a group around it does.
  const isGroup = !isLabelable && !!(label || descriptions);
  const labelId = label && `${id}-label`;
  if (isLabelable) {
    setAttribute(control, 'aria-labelledby', labelId || null);
    setAttribute(control, 'aria-describedby', descriptions || null);
    setAttribute(control, 'aria-invalid', message ? 'true' : null);
  }
  control.id ||= id;
  return html`
    <div
      role=${isGroup ? 'group' : nothing}
      aria-labelledby=${(isGroup && labelId) || nothing}
      aria-describedby=${(isGroup && descriptions) || nothing}
      ?inert=${state.disabled && !type.displayOnly && !('disabled' in control)}
    >
      <label id="${id}-label" class="label" part="label" for=${control.id} ?hidden=${!label}
        >${label}</label
      >
      ${control}
      <div id="${id}-error" part="error" aria-live="polite" class=${message ? 'shown wrong' : ''}>
        ${message}
      </div>
      <div id="${id}-hint" part="hint" class="shown" ?hidden=${!hint}>${hint}</div>
    </div>
  `;
}
