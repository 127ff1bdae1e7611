import { css, unsafeCSS } from 'lit';
import { emphasized, ring, textOn, tint } from '../../theme/colors.js';
import { accent, border, danger, radius, surface, text } from '../../theme/tokens.js';

const fill = unsafeCSS('var(--_fill)');

export const styles = css`
  :host {
    display: inline-flex;
    vertical-align: middle;
  }

  #control {
    position: relative;
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-height: var(--_height);
    margin: 0;
    padding: 0.125rem calc(var(--_height) * 0.4);
    border: 1px solid transparent;
    border-radius: ${radius};
    font: inherit;
    font-weight: 500;
    line-height: 1.25rem;
    text-decoration: none;
    cursor: pointer;
    transition: background-color 0.12s;
    -webkit-user-select: none;
    user-select: none;
  }

  #control.square {
    min-width: var(--_height);
    padding: 0 calc((var(--_height) - 1.15em) / 2 - 2px);
  }

  #control:focus-visible {
    outline: 2px solid ${ring};
    outline-offset: 2px;
  }

  .default,
  .ghost {
    --_hover: ${tint(text, 7)};
    --_pressed: ${tint(text, 13)};
    background: none;
    color: ${text};
  }

  #control.default {
    --_hover: color-mix(in srgb, ${text} 6%, ${surface});
    --_pressed: color-mix(in srgb, ${text} 12%, ${surface});
    border-color: ${border};
  }

  .default {
    background: ${surface};
  }

  .primary,
  .danger {
    --_fill: ${accent};
    --_hover: ${emphasized(fill, 12)};
    --_pressed: ${emphasized(fill, 22)};
    background: ${fill};
    color: ${textOn(fill)};
    print-color-adjust: exact;
  }

  .danger {
    --_fill: ${danger};
  }

  #control:hover:not(:disabled, [aria-disabled]) {
    background: var(--_hover);
  }

  #control:is(:active, [aria-pressed='true']):not(:disabled, [aria-disabled]) {
    background: var(--_pressed);
  }

  :host([aria-disabled='true']) #control,
  #control:disabled,
  #control.disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }

  [part='label'] {
    display: block;
  }

  .square [part='label'] {
    display: contents;
  }

  ::slotted(svg) {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    vertical-align: -0.2em;
  }

  /* The content keeps its room and its place in the accessible name. */
  :host([loading]) :is([part='label'], [name='start'], [name='end']) {
    color: transparent;
  }

  :host([loading]) ::slotted(:not([slot='spinner'])) {
    opacity: 0;
  }

  :host([loading]) #control {
    cursor: progress;
  }

  [name='spinner'] {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
  }

  i {
    width: 1.15em;
    height: 1.15em;
    border: 2px solid;
    border-top-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @media (forced-colors) {
    #control[aria-pressed='true'] {
      border-width: 3px;
    }

    i {
      border-top-style: none;
    }

    :host([loading]) [part='label'] {
      opacity: 0;
    }
  }
`;
