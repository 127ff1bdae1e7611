import { css } from 'lit';
import { ring } from '../theme/colors.js';
import { radius } from '../theme/tokens.js';

export const valueControl = css`
  #control {
    display: flex;
    align-items: center;
    width: fit-content;
    min-height: var(--_height);
    border-radius: ${radius};
  }

  #control:focus-visible {
    outline: 2px solid ${ring};
    outline-offset: 2px;
  }

  #control[aria-disabled] {
    opacity: 0.5;
    pointer-events: none;
  }
`;
