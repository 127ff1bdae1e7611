import { css } from 'lit';
import { tint } from '../../theme/colors.js';
import {
  accent,
  border,
  danger,
  duration,
  muted,
  radius,
  success,
  text,
  warning,
} from '../../theme/tokens.js';

export const styles = css`
  .card {
    --_placement: var(--sash-toast-placement, bottom);
    --_away: translateY(1rem);
    --_side: max(1rem, env(safe-area-inset-left), env(safe-area-inset-right));
    --_top: calc(var(--_view-top, 0px) + max(1rem, env(safe-area-inset-top)));
    --_bottom: max(
      100% - var(--_view-top, 0px) - var(--_view-height, 100%) + 1rem,
      1rem,
      env(safe-area-inset-bottom)
    );
    /* The pile says what part of the screen is in sight. */
    inset: auto max(0px, 100% - var(--_view-left, 0px) - var(--_view-width, 100%)) var(--_bottom)
      var(--_view-left, 0px);
    align-items: start;
    gap: 0.75rem;
    width: min(
      var(--sash-toast-width, 24rem),
      max(var(--_view-width, 100%) - 2rem, 12rem),
      100% - 2rem
    );
    max-height: calc(100% - var(--_top) - var(--_bottom));
    padding: 0.75rem;
    padding-inline-start: 1rem;
    transition: translate ${duration} ease-out;
    overscroll-behavior: contain;
    touch-action: pan-y pinch-zoom;
  }

  .card[data-placement^='top'] {
    --_away: translateY(-1rem);
    top: var(--_top);
    bottom: auto;
  }

  [data-placement$='start'] {
    margin-inline-start: var(--_side);
  }

  [data-placement$='end'] {
    margin-inline-end: var(--_side);
  }

  /* It keeps its size, by which the pile knows when it fits, and then makes its entrance. */
  #surface[data-waiting] {
    visibility: hidden;
    animation: none;
    transition: none;
  }

  /* They stay in reach while a long message scrolls. */
  button {
    position: sticky;
    top: 0;
  }

  .card:popover-open {
    display: flex;
  }

  [name='icon'] > svg {
    width: 1.125rem;
    height: 1.5rem;
  }

  .spinner::before {
    content: '';
    display: block;
    box-sizing: border-box;
    width: 1rem;
    height: 1rem;
    margin: 0.25rem 0.0625rem;
    border: 2px solid ${muted};
    border-inline-end-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
    forced-color-adjust: none;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @media (prefers-reduced-motion) {
    .spinner::before {
      animation-duration: 3s;
    }
  }

  .info > [name='icon'] {
    color: ${accent};
  }

  .success > [name='icon'] {
    color: ${success};
  }

  .warning > [name='icon'] {
    color: ${warning};
  }

  .danger > [name='icon'] {
    color: ${danger};
  }

  [part='message'] {
    flex: 1;
    align-self: safe center;
    min-width: 0;
  }

  [part='action-button'] {
    max-width: 45%;
    min-height: 1.5rem;
    padding: 0 0.5rem;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.8125rem;
    font-weight: 500;
    line-height: 1.25rem;
    cursor: pointer;
  }

  [part='action-button']:hover {
    background: ${tint(text, 8)};
  }

  [part='action-button']:active {
    background: ${tint(text, 14)};
  }
`;
