import { css } from 'lit';
import { tint } from '../../theme/colors.js';
import { border, danger, muted } from '../../theme/tokens.js';

export const styles = css`
  #box {
    padding-inline-end: 0.75em;
    cursor: text;
  }

  #control {
    flex: 1 1 0.5em;
    width: 100%;
    min-height: calc(var(--_height) - 0.625rem);
    -webkit-user-select: text;
    user-select: text;
  }

  /* Only text needs a line of its own after the chips. */
  #control.typed {
    flex-basis: 5em;
  }

  [part~='chip'] ~ #control {
    padding-inline-start: 0.25rem;
  }

  [part~='pending-chip'] {
    background: none;
    color: ${muted};
    outline: 1px dashed ${border};
    outline-offset: -1px;
  }

  [part~='refused-chip'] {
    background: ${tint(danger, 8)};
    color: ${danger};
    outline-color: ${danger};
    outline-offset: -1px;
  }

  /* Colour alone does not tell it from a value. */
  [part~='refused-chip'] span {
    text-decoration: underline dotted;
    cursor: pointer;
  }

  .icon:disabled {
    cursor: inherit;
  }

  :host([readonly]) .icon {
    opacity: 0.5;
  }

  /* As wide as the box. Rows come and go, and must not change that. */
  #surface {
    width: 12rem;
  }

  #listbox,
  #rows {
    position: relative;
    overflow-anchor: none;
  }

  #rows > [part],
  #rows > [role='group'] > * {
    position: absolute;
    inset-inline: 0;
    overflow-wrap: anywhere;
  }

  [part='status'] {
    margin: 0.25rem;
    font: inherit;
  }

  .spinner {
    flex: none;
    width: 0.875rem;
    height: 0.875rem;
    border: 1.5px solid;
    border-top-style: none;
    border-inline-end-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
