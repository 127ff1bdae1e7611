import { css } from 'lit';
import { backdrop, radius } from '../../theme/tokens.js';

export const styles = css`
  dialog.card {
    --_away: translateY(0.5rem) scale(0.98);
    flex-direction: column;
    width: var(--sash-dialog-width, 30rem);
    max-width: calc(100% - 2rem);
    max-height: calc(100% - 2rem);
    padding: 0;
    border-radius: calc(${radius} * 2);
  }

  dialog[open],
  dialog:popover-open {
    display: flex;
  }

  dialog::backdrop {
    --_away: none;
    background: ${backdrop};
  }

  #header,
  #footer {
    display: flex;
    gap: 0.5rem;
  }

  #header {
    padding: 1.25rem 1.5rem 0.5rem;
  }

  h2 {
    min-width: 0;
    margin: 0;
    font-size: 1.125rem;
    font-weight: 600;
    line-height: 1.75rem;
  }

  .icon {
    width: 1.75rem;
    height: 1.75rem;
    margin-inline: auto -0.375rem;
  }

  #body {
    flex: auto;
    padding: 0.25rem 1.5rem 1.5rem;
    overflow: auto;
    outline-offset: -2px;
  }

  #footer {
    flex-wrap: wrap;
    justify-content: flex-end;
    padding: 1rem 1.5rem;
    border-top: inherit;
  }
`;
