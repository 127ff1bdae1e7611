import { css } from 'lit';
import { ring, tint } from '../../theme/colors.js';
import { border, danger, divider, muted, radius, surface, text } from '../../theme/tokens.js';

export const styles = css`
  /* So that a long name is cut short, and does not widen a grid or a fieldset around it. */
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }

  #box {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-height: calc(var(--_height) * 2);
    padding: 0.5em 0.75em;
    border: 1px dashed ${border};
    border-radius: ${radius};
    background: ${surface};
    color: ${muted};
    text-wrap: balance;
  }

  ::slotted(svg) {
    flex: none;
    width: 1.15em;
    height: 1.15em;
  }

  b {
    color: ${text};
    font-weight: 500;
  }

  #box:has(:enabled:hover) {
    border-color: ${muted};
    background: linear-gradient(${tint(text, 3)} 0 0) ${surface};
  }

  #box:has(:enabled:active) {
    background: linear-gradient(${tint(text, 6)} 0 0) ${surface};
  }

  #box:has(:focus-visible),
  :host(:state(dragover)) #box {
    outline: 2px solid ${ring};
    outline-offset: -1px;
  }

  :host(:state(dragover)) #box {
    background: linear-gradient(${tint(ring, 8)} 0 0) ${surface};
  }

  #box:has(#control[aria-invalid='true']) {
    border-color: ${danger};
    outline-color: ${danger};
  }

  :host(:disabled) #box {
    background: ${tint(text, 5)};
    opacity: 0.6;
    cursor: not-allowed;
  }

  #control {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  ::file-selector-button {
    cursor: inherit;
  }

  /* A disabled input would keep a drop from the host, which must cancel it. */
  #control:disabled {
    pointer-events: none;
  }

  [part='list'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25rem;
    margin-top: 0.5rem;
  }

  [part='file'] {
    display: flex;
    align-items: center;
    gap: 0.625em;
    padding: 0.25rem;
    padding-inline-end: 0.5rem;
    border: 1px solid ${divider};
    border-radius: ${radius};
    background: ${surface};
    color: ${text};
  }

  [part='preview'] {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--_height);
    height: var(--_height);
    overflow: hidden;
    border-radius: calc(${radius} / 1.5);
    background: ${tint(text, 6)};
    color: ${muted};
  }

  canvas {
    width: inherit;
    height: inherit;
  }

  /* It wraps, since names often differ only at their end. */
  [part='file-name'] {
    overflow-wrap: anywhere;
    line-height: 1.125rem;
  }

  [part='file-size'] {
    line-height: 1.125rem;
    flex: none;
    color: ${muted};
    font-size: 0.8125rem;
  }

  [part='remove-button'] {
    margin-inline-start: auto;
  }

  [part='remove-button']:disabled {
    visibility: hidden;
  }
`;
