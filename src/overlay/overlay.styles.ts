import { css } from 'lit';
import { motion } from '../theme/motion.styles.js';
import { duration, text } from '../theme/tokens.js';

/** The surface, and its way in and out. */
const surface = css`
  :host {
    display: none;
  }

  :host(:state(shown)) {
    display: contents;
  }

  #surface {
    /* An overlay may be declared inside a heading or a table cell, and must not look like it. */
    font: 400 0.875rem/1.5 serif;
    font-family: inherit;
    letter-spacing: normal;
    text-align: start;
    text-transform: none;
    white-space: normal;
    overflow-wrap: break-word;
    color: ${text};
    cursor: auto;
    pointer-events: auto;
    outline: 0;
  }

  #surface,
  #surface::backdrop {
    animation: enter ${duration} ease-out;
  }

  #surface[inert],
  #surface[inert]::backdrop {
    animation: leave ${duration} ease-in forwards;
  }

  @keyframes enter {
    from {
      opacity: 0;
      transform: var(--_away);
    }
  }

  @keyframes leave {
    to {
      opacity: 0;
      transform: var(--_away);
    }
  }
`;

export const overlay = [surface, motion];
