import { css } from 'lit';
import { ring, tint } from '../../theme/colors.js';
import { muted, radius, text } from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
    flex: none;
    font-size: 0.875rem;
  }

  [part='tab'] {
    position: relative;
    display: flex;
    align-items: center;
    padding: 0.25rem 0;
    color: ${muted};
  }

  [part='tab'].vertical {
    padding: 0.125rem 0;
    padding-inline-end: 0.375rem;
  }

  [part='tab']:is(.selected, :hover:not(.disabled)) {
    color: ${text};
  }

  #control {
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-width: 0;
    min-height: 2rem;
    margin: 0;
    padding: 0.25rem 0.75rem;
    border: 0;
    border-radius: ${radius};
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 500;
    line-height: 1.25rem;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
    transition: background-color 0.12s;
    -webkit-user-select: none;
    user-select: none;
  }

  .vertical #control {
    justify-content: start;
    text-align: start;
    white-space: normal;
  }

  #control:has(+ .icon) {
    padding-inline-end: 2rem;
  }

  :not(.disabled):hover > #control {
    background: ${tint(text, 7)};
  }

  :not(.disabled) > #control:active {
    background: ${tint(text, 13)};
  }

  .disabled #control {
    opacity: 0.5;
    cursor: not-allowed;
  }

  [part='label'] {
    display: block;
    min-width: 0;
    overflow-wrap: break-word;
  }

  .vertical [part='label'] {
    flex: auto;
  }

  [name='end'] {
    color: ${muted};
    font-weight: 400;
  }

  ::slotted(svg) {
    flex: none;
    width: 1rem;
    height: 1rem;
  }

  .icon {
    margin-inline: -1.75rem 0.25rem;
  }

  .icon svg {
    width: 0.875rem;
    height: 0.875rem;
  }

  /* A border, which forced colours and a printer keep. */
  [part='indicator'] {
    position: absolute;
    inset: auto 0 0;
    border: 1px solid ${ring};
    border-radius: 1px;
    opacity: 0;
    pointer-events: none;
    transition: opacity 0.12s;
  }

  .vertical [part='indicator'] {
    inset-block: 0.125rem;
    inset-inline: auto 0;
  }

  .selected [part='indicator'] {
    opacity: 1;
  }

  @media (forced-colors) {
    [part='indicator'] {
      border: 2px solid Highlight;
    }

    .disabled #control {
      color: GrayText;
      opacity: 1;
    }
  }
`;
