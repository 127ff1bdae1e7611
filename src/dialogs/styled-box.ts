import type { CSSResult } from 'lit';
import { base } from '../theme/base.styles.js';

export function addStyles(element: Element, ...styles: CSSResult[]): void {
  element.shadowRoot?.adoptedStyleSheets.push(
    ...styles.map(({ styleSheet }) => styleSheet as CSSStyleSheet),
  );
}

/** A `div` with a shadow root, where the page's CSS cannot reach what it renders. */
export function styledBox(...styles: CSSResult[]): HTMLElement {
  const box = document.createElement('div');
  box.attachShadow({ mode: 'open' });
  addStyles(box, base, ...styles);
  return box;
}
