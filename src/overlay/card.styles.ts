import { css } from 'lit';
import { divider, radius, shadow, surface } from '../theme/tokens.js';

/** The look of a floating box, and the guards of its focus trap. */
export const card = css`
  .card {
    border: 1px solid ${divider};
    border-radius: calc(${radius} * 1.5);
    background: ${surface};
    box-shadow: ${shadow};
  }

  [data-focus-guard] {
    position: fixed;
  }
`;
