/** The element around content that is not an element itself: a template, a fragment or a text. */
import { css } from 'lit';
import { html, render } from '../element/html.js';
import { prose } from '../theme/prose.styles.js';
import { styledBox } from './styled-box.js';

const styles = css`
  ::slotted([slot='footer']) {
    margin-top: 1rem;
  }

  [name='footer'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    column-gap: 0.5rem;
  }
`;

/** Renders `first`. With `next`, it renders that again whenever the dialog's state changes. */
export function plainContent(first: unknown, next?: () => unknown): HTMLElement {
  const element = styledBox(prose, styles);
  let pending = false;
  render(html`<slot></slot><slot name="footer"></slot>`, element.shadowRoot as ShadowRoot);
  render(first, element);
  if (!next) return element;

  const requestUpdate = (): void => {
    if (pending) return;
    pending = true;
    queueMicrotask(() => {
      try {
        render(next(), element);
      } finally {
        pending = false;
      }
    });
  };
  return Object.assign(element, { requestUpdate });
}
