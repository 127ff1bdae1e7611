import { css } from 'lit';

/**
 * Rules for every shadow root. Hosts get no border, padding or background of their own anywhere in
 * the kit, because a page's CSS reset would override them.
 */
export const base = css`
  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  * {
    box-sizing: border-box;
  }
`;
