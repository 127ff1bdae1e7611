import { css } from 'lit';
import { danger, muted, text } from '../theme/tokens.js';

/** The label over a control, and the hint and the error under it. */
export const field = css`
  :host {
    display: block;
    overflow-wrap: break-word;
  }

  #label {
    display: block;
    width: fit-content;
    margin-bottom: 0.25rem;
    color: ${text};
    font-weight: 500;
    line-height: 1.25rem;
  }

  :host(:disabled) #label {
    opacity: 0.6;
  }

  /* A message that has text. It then describes the control. */
  .shown {
    margin-top: 0.25rem;
    font-size: 0.8125rem;
    line-height: 1.25rem;
    color: ${muted};
  }

  .shown.wrong {
    color: ${danger};
  }
`;
