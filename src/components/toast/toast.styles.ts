import { css } from 'lit';
import { tint } from '../../theme/colors.js';
import {
  accent,
  border,
  danger,
  duration,
  radius,
  success,
  text,
  warning,
} from '../../theme/tokens.js';

export const styles = css`
  .card {
    --_away: translateY(1rem);
    inset: auto 0 max(1rem, env(safe-area-inset-bottom));
    align-items: start;
    gap: 0.75rem;
    width: min(var(--sash-toast-width, 24rem), 100% - 2rem);
    max-height: calc(100% - 2rem);
    padding: 0.75rem;
    padding-inline-start: 1rem;
    transition: translate ${duration} ease-out;
  }

  .card:popover-open {
    display: flex;
  }

  [name='icon'] > svg {
    width: 1.125rem;
    height: 1.5rem;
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
