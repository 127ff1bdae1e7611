import { css } from 'lit';
import { radius, surface, text } from '../../theme/tokens.js';

export const styles = css`
  [part] {
    background: ${text};
    print-color-adjust: exact;
  }

  [part='bubble'] {
    max-width: 18rem;
    padding: 0.25rem 0.5rem;
    /* Drawn only in forced colours. */
    border: 1px solid transparent;
    border-radius: ${radius};
    overflow: auto;
    color: ${surface};
    font-size: 0.8125rem;
    line-height: 1.125rem;
  }
`;
