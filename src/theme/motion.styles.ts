import { css } from 'lit';

/** For every element that moves. */
export const motion = css`
  @media (prefers-reduced-motion) {
    *,
    ::backdrop {
      animation: none !important;
      transition: none !important;
    }
  }
`;
