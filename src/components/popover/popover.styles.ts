import { css } from 'lit';
import { divider, surface } from '../../theme/tokens.js';

export const styles = css`
  .card {
    max-width: var(--sash-popover-width, 20rem);
    padding: 0.75rem 1rem;
    overflow: auto;
  }

  [part='arrow'] {
    border-color: ${divider};
    background: ${surface};
  }

  ::slotted(p:first-child) {
    margin-top: 0;
  }

  ::slotted(p:last-child) {
    margin-bottom: 0;
  }
`;
