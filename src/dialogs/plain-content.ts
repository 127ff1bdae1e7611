/** The element around content that is not an element itself: a template, a fragment or a text. */
import { css, html, render } from 'lit';
import { styledBox } from './styled-box.js';

/** It is laid out as the same markup is in the body of a `sash-dialog`. */
const styles = css`
  ::slotted(p) {
    margin: 0;
  }

  ::slotted(p:not(:first-child)),
  ::slotted(form:not(:first-child)),
  ::slotted([slot='footer']) {
    margin-top: 1rem;
  }

  ::slotted(form:not([hidden])) {
    display: grid;
    gap: 1rem;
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
  const element = styledBox(styles);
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
