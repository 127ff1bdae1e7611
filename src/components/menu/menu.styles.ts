import { css } from 'lit';
import { divider } from '../../theme/tokens.js';

export const styles = css`
  .card {
    --_height: 2.25rem;
    min-width: min(var(--sash-menu-width, 11rem), var(--_max-width, 100vw));
    max-width: 24rem;
    padding: 0.25rem;
    overflow: auto;
    overscroll-behavior: contain;
    outline: 0;
    -webkit-user-select: none;
    user-select: none;
  }

  /* Important, or a CSS reset on the page would win. */
  ::slotted(hr) {
    margin: 0.25rem -0.25rem !important;
    border: solid ${divider} !important;
    border-width: 1px 0 0 !important;
    opacity: 1 !important;
  }
`;
