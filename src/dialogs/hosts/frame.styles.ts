import { css } from 'lit';
import { ring } from '../../theme/colors.js';
import { danger, divider, muted, radius, shadow, surface, text } from '../../theme/tokens.js';

/** For the overlay element of every built-in host. */
export const frameStyles = css`
  /* A message with no title has its buttons to close it, and needs no header. */
  [data-plain] > #header:has(> h2[hidden]),
  :host([closedby='none']) [part='close-button'] {
    display: none;
  }

  [data-plain] > #header:has(> h2[hidden]) + * > #body {
    padding-top: 1.5rem;
  }

  /* A guard that holds up a cancellation is most often asking the user, and not at work. */
  [data-cancelling]::after {
    display: none;
  }

  [aria-busy]::after {
    content: '';
    position: absolute;
    inset: 0 calc(${radius} * 2) auto;
    height: 2px;
    background: linear-gradient(${ring} 0 0) 0 / 40% no-repeat;
    animation: busy 1s ease-in-out infinite alternate;
    forced-color-adjust: none;
  }

  @keyframes busy {
    to {
      background-position: 100%;
    }
  }

  @media (prefers-reduced-motion) {
    [aria-busy]::after {
      background-size: 100%;
      animation: none;
    }
  }
`;

/** Rich content is made for the surface colour, and cannot be read on a tooltip's own. */
export const peekStyles = css`
  #surface [part] {
    border-color: ${divider};
    background: ${surface};
  }

  #surface [part='bubble'] {
    max-width: var(--sash-popover-width, 20rem);
    padding: 0.75rem 1rem;
    border-radius: calc(${radius} * 1.5);
    box-shadow: ${shadow};
    color: ${text};
    font: inherit;
  }
`;

export const footerStyles = css`
  :host {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: 0.5rem;
    min-width: 0;
  }

  [role='alert'] {
    width: 100%;
    max-height: var(--_message-height, 6rem);
    overflow: auto;
    color: ${danger};
  }

  .notice {
    color: inherit;
  }

  [role='timer'] {
    flex: auto;
    color: ${muted};
    font-variant-numeric: tabular-nums;
  }
`;

/** Title, content and footer, for the hosts that have no such parts of their own. */
export const inlineStyles = css`
  :host {
    display: block;
  }

  /* It stays in sight under long content. The offsets are the padding of the box around it. */
  [name='footer'] {
    position: sticky;
    bottom: -0.75rem;
    display: block;
    margin: 0.25rem -0.25rem -0.75rem;
    padding: 0.5rem 0.25rem 0.75rem;
    background: ${surface};
  }

  /* On a short screen it would cover the content. */
  @media (max-height: 25rem) {
    [name='footer'] {
      --_message-height: none;
      position: static;
    }
  }

  h2 {
    margin: 0 0 0.25rem;
    font: inherit;
    font-weight: 600;
  }
`;
