import { css } from 'lit';
import { danger, muted } from '../theme/tokens.js';

/** The hint and the error under a control. */
export const field = css`
  #hint,
  #error.shown {
    margin-top: 0.25rem;
    font-size: 0.8125rem;
    line-height: 1.25rem;
    color: ${muted};
  }

  #error.shown {
    color: ${danger};
  }
`;
