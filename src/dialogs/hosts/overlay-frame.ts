/** Makes a dialog's frame out of one of our overlay elements. */
import type { CSSResult } from 'lit';
import { setAttribute } from '../../dom/attributes.js';
import { listen } from '../../dom/events.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { html, render } from '../../element/html.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { openLayers } from '../../overlay/layers.js';
import type { Overlay } from '../../overlay/overlay.js';
import { isCancelling } from '../internal.js';
import type { DialogFrame, DialogRef } from '../ref.js';
import { addStyles, styledBox } from '../styled-box.js';
import { Footer } from './footer.js';
import { frameStyles, inlineStyles } from './frame.styles.js';

const WIDTHS: Record<string, string | undefined> = {
  small: '25rem',
  medium: '30rem',
  large: '48rem',
};

export interface FrameOptions {
  /** The custom property that the `size` option sets. */
  sizeProperty: string;
  /** Whether the element has no title or footer of its own, so that they go in with the content. */
  inline?: boolean;
  /** Whether the element has a `label` attribute. One with a title of its own does. */
  hasLabel?: boolean;
  modal?: boolean;
  styles?: CSSResult[];
}

export function overlayFrame(
  element: Overlay,
  content: HTMLElement,
  dialog: DialogRef,
  { sizeProperty, inline, hasLabel = !inline, modal = false, styles = [] }: FrameOptions,
): DialogFrame {
  const { size, closedBy, role } = dialog.options;
  const footer = new Footer(dialog);
  const inner = inline ? styledBox(inlineStyles) : element;
  const surface = (): HTMLElement | null | undefined =>
    element.shadowRoot?.getElementById('surface');

  inner.append(content);
  if (inline) element.append(inner);
  if (size) element.style.setProperty(sizeProperty, WIDTHS[size] ?? size);
  if (closedBy) element.setAttribute('closedby', closedBy);

  const dismiss = (): void => void dialog.dismiss();
  // A file input's `cancel` bubbles.
  listen(element, 'cancel', (event) => {
    if (event.target !== element) return;
    event.preventDefault();
    dismiss();
  });
  /** It has been removed or has lost its anchor. Work that is under way still gets to answer. */
  const endIfClosed = (): void => {
    if (element.open) return;
    if (!element.isConnected) dialog.abort('removed');
    else if (dialog.canDismiss) dialog.abort('dismiss');
  };
  listen(element, 'toggle', endIfClosed);

  const update = (): void => {
    const { label, busy } = dialog;
    // Without a title, a message is named by its text, and a prompt by its field's label.
    const message =
      role === 'alertdialog'
        ? unshadowed(content).textContent
        : unshadowed(content).getAttribute('label');
    if (hasLabel) setAttribute(element, 'label', label || null);
    if (hasLabel) element.ariaLabel = label ? null : message;
    // With no description at all, as for content in a shadow root, a dialog takes its body's text.
    if (role === 'alertdialog')
      element.ariaDescription = label ? (message?.trim() ? message : null) : '';
    footer.update(inner);
    if (inline) {
      const template = html`
        <h2 ?hidden=${!label}>${label}</h2>
        <div><slot></slot></div>
        <slot name="footer" ?hidden=${!footer.element.parentNode}></slot>
      `;
      render(template, inner.shadowRoot as ShadowRoot);
    }

    const box = surface();
    if (!box) return;
    box.ariaBusy = busy ? 'true' : null;
    box.toggleAttribute('data-cancelling', dialog[isCancelling]);
    box.toggleAttribute('data-plain', dialog.footer === true);
    if (role && !inline && box.role !== role) {
      box.role = role;
      element.requestUpdate();
    }
  };

  // The element renders again when its language changes. The footer cannot tell by itself.
  let buttonTexts = String([strings.ok, strings.cancel]);
  element.addController({
    hostUpdated() {
      const before = buttonTexts;
      buttonTexts = String([localize(element, strings.ok), localize(element, strings.cancel)]);
      if (buttonTexts !== before) footer.update(inner);
    },
  });

  return {
    element,
    modal,
    update() {
      update();
      if (surface()) queueMicrotask(endIfClosed);
    },
    show() {
      addStyles(element, frameStyles, ...styles);
      element.show();
      if (!element.open) dialog.abort('dismiss');
      update();
      // A tooltip and a toast have no `closedby` of their own, and a tooltip no `cancel`.
      const layer = openLayers().find(({ host }) => host === element);
      if (layer) layer.dismiss = dismiss;
      if (layer && closedBy) layer.closedBy = () => closedBy;
    },
    hide() {
      element.close();
      return Promise.allSettled(
        surface()
          ?.getAnimations()
          .map(({ finished }) => finished) ?? [],
      );
    },
  };
}
