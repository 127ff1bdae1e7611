import { css } from 'lit';
import { emphasized, textOn, tint } from '../../theme/colors.js';
import { accent, border, danger, muted, radius, surface, text } from '../../theme/tokens.js';

export const styles = css`
  :host {
    --_box: calc(var(--_height) / 4 + 0.5625rem);
    display: block;
    width: fit-content;
  }

  label {
    display: grid;
    grid-template-columns: auto 1fr;
    min-width: 1.5rem;
    color: ${text};
    line-height: 1.5rem;
    cursor: pointer;
  }

  input,
  .mark {
    grid-area: 1 / 1;
    width: var(--_box);
    height: var(--_box);
    margin: calc((1.5rem - var(--_box)) / 2) 0;
  }

  input {
    appearance: none;
    border: 1px solid ${border};
    border-radius: calc(${radius} / 1.5);
    background: ${surface};
    outline-offset: 2px;
    cursor: inherit;
  }

  input:enabled:hover {
    border-color: ${muted};
  }

  input:enabled:active {
    background: ${tint(text, 12)};
  }

  #control:is(:checked, :indeterminate) {
    border-color: transparent;
    background: ${accent};
  }

  #control:is(:checked, :indeterminate):enabled:hover {
    background: ${emphasized(accent, 12)};
  }

  #control:is(:checked, :indeterminate):enabled:active {
    background: ${emphasized(accent, 22)};
  }

  #control[aria-invalid='true'] {
    border-color: ${danger};
    outline-color: ${danger};
  }

  .mark {
    display: none;
    place-content: center;
    color: ${textOn(accent)};
    pointer-events: none;
  }

  :is(:checked, :indeterminate) + .mark {
    display: grid;
  }

  svg {
    width: 1em;
    height: 1em;
    stroke-width: 2.25;
  }

  [part='label'] {
    align-self: start;
    padding-inline-start: 0.5rem;
  }

  :host(:disabled) label {
    opacity: 0.5;
    cursor: not-allowed;
  }

  #hint,
  #error.shown {
    margin-top: 0;
    padding-inline-start: calc(var(--_box) + 0.5rem);
  }
`;
