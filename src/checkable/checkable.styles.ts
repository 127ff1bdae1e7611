import { css } from 'lit';
import { emphasized, ring, textOn, tint } from '../theme/colors.js';
import { accent, border, danger, muted, surface, text } from '../theme/tokens.js';

/** A small box or circle, with its label beside it. */
export const checkable = css`
  :host {
    --_box: calc(var(--_height) / 4 + 0.5625rem);
    --_width: var(--_box);
    width: fit-content;
    max-width: 100%;
  }

  :host(:not([size])) {
    --_height: var(--_group-height, 2.25rem);
    font-size: var(--_group-font-size, 0.875rem);
  }

  label {
    display: flex;
    min-width: 1.5rem;
    print-color-adjust: exact;
    color: ${text};
    line-height: 1.5rem;
    cursor: pointer;
  }

  input,
  .mark {
    flex: none;
    width: var(--_width);
    height: var(--_box);
    margin: calc((1.5rem - var(--_box)) / 2) 0;
  }

  input {
    --_fill: ${accent};
    appearance: none;
    border: 1px solid var(--_group-border, ${border});
    background: ${surface};
    outline-offset: 2px;
    cursor: inherit;
  }

  input:focus-visible {
    outline: 2px solid ${ring};
  }

  input:enabled:hover {
    --_fill: ${emphasized(accent, 12)};
    border-color: var(--_group-border, ${muted});
  }

  input:enabled:active {
    --_fill: ${emphasized(accent, 22)};
    background: ${tint(text, 12)};
  }

  input:is(:checked, [type='checkbox']:indeterminate) {
    border-color: transparent;
    background: var(--_fill);
  }

  #control[aria-invalid='true'] {
    --_fill: ${danger};
    border-color: ${danger};
    outline-color: ${danger};
  }

  .mark {
    display: grid;
    place-content: center;
    margin-inline-start: calc(var(--_width) * -1);
    color: ${textOn(accent)};
    pointer-events: none;
  }

  [part='label'] {
    align-self: start;
    min-width: 0;
    padding-inline-start: 0.5rem;
  }

  label:has(:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }

  #hint:not(.shown) {
    display: none;
  }

  .shown {
    margin-top: 0;
    padding-inline-start: calc(var(--_width) + 0.5rem);
  }
`;
