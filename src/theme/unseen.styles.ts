import { css } from 'lit';

/** Text for screen readers alone. */
export const unseen = css`
  .spoken {
    position: fixed;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
