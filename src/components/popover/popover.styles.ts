import { css } from 'lit';
import { divider, surface } from '../../theme/tokens.js';

export const styles = css`
  .card {
    max-width: var(--sash-popover-width, 20rem);
    padding: 0.75rem 1rem;
    overflow: auto;
  }

  [part='arrow'] {
    border: solid ${divider};
    border-width: 1px 0 0 1px;
    background: ${surface};
  }

  ::slotted(p:first-child) {
    margin-top: 0;
  }

  ::slotted(p:last-child) {
    margin-bottom: 0;
  }
`;
