import { css } from 'lit';
import { ring, tint } from './colors.js';
import { muted, radius, text } from './tokens.js';

/** Built-in icons, the small buttons that hold one, and the focus ring. */
export const icons = css`
  svg {
    flex: none;
    width: 1rem;
    height: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  :focus-visible {
    outline: 2px solid ${ring};
  }

  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: ${muted};
    cursor: pointer;
  }

  .icon:hover:enabled {
    background: ${tint(text, 8)};
    color: ${text};
  }

  .icon:active:enabled {
    background: ${tint(text, 14)};
  }
`;
