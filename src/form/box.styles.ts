import { css } from 'lit';
import { ring, tint } from '../theme/colors.js';
import { border, danger, muted, radius, surface, text } from '../theme/tokens.js';

/** The bordered box of a field, and the control in it. */
export const box = css`
  #box {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: var(--_height);
    padding: 0 0.75em;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
    color: ${muted};
    cursor: text;
  }

  #box:hover {
    border-color: ${muted};
  }

  #box:has(#control:focus) {
    outline: 2px solid ${ring};
    outline-offset: -1px;
  }

  #box:has(#control[aria-invalid='true']) {
    border-color: ${danger};
    outline-color: ${danger};
  }

  :host(:disabled) #box,
  #box:has([readonly]) {
    background: ${tint(text, 5)};
  }

  :host(:disabled) #box {
    opacity: 0.6;
    cursor: not-allowed;
  }

  #control {
    flex: 1;
    min-width: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: ${text};
    font: inherit;
    cursor: inherit;
  }

  ::placeholder {
    color: ${muted};
  }

  .icon {
    margin-inline: -0.125rem -0.375rem;
  }

  #box ::slotted(svg) {
    width: 1.15em;
    height: 1.15em;
  }

  /* Safari on a phone zooms in on a field with smaller text. */
  @media (pointer: coarse) {
    #box {
      font-size: max(1em, 16px);
    }
  }
`;
