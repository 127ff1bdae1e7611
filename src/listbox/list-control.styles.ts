import { css } from 'lit';
import { tint } from '../theme/colors.js';
import { divider, muted, radius, text } from '../theme/tokens.js';

export const styles = css`
  /* So that a long label is cut short, and does not widen a grid or a fieldset around it. */
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }

  #box {
    position: relative;
    padding-inline-end: 0.625em;
    anchor-name: --box;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }

  #content {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    gap: 2px 4px;
    min-width: 0;
  }

  #content:has([part~='chip']) {
    margin-inline-start: calc(4px - 0.75em);
    padding: 2px 0;
  }

  #control {
    flex: 1;
    min-height: 1.25rem;
    overflow: hidden;
    line-height: 1.25rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  #control.placeholder {
    color: ${muted};
  }

  /* Still there for screen readers and for autofill. */
  .unseen {
    position: absolute;
    width: 1px;
    opacity: 0;
    pointer-events: none;
  }

  [part~='chip'] {
    display: flex;
    align-items: center;
    max-width: 100%;
    height: max(1.375rem, var(--_height) - 0.625rem);
    padding: 0 0.5em;
    border-radius: calc(${radius} / 1.5);
    background: ${tint(text, 8)};
    color: ${text};
    outline: 1px solid transparent;
  }

  [part~='chip'] span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part~='chip'] .icon {
    margin-inline: 0 -0.5em;
  }

  [part~='chip'] svg {
    width: 0.875rem;
  }

  #surface {
    max-width: min(var(--_max-width, 100vw - 1rem), 32rem);
    font-size: inherit;
    position-anchor: --box;
    -webkit-user-select: none;
    user-select: none;
  }

  #listbox {
    max-height: calc(var(--_height) * 8.5);
    padding: 0.25rem;
    overflow: auto;
    overscroll-behavior: contain;
    outline: 0;
  }

  #listbox.keys {
    --_ring: 2px;
  }

  [name='empty'] {
    margin: 0.25rem;
    font: inherit;
  }

  /* The list draws a row in their place. */
  ::slotted(option),
  ::slotted(optgroup) {
    display: none !important;
  }

  ::slotted(hr) {
    margin: 0.25rem -0.25rem;
    border: 0;
    border-top: 1px solid ${divider};
  }
`;
