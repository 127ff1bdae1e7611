import { css } from 'lit';
import { ring, tint } from '../../theme/colors.js';
import { border, danger, muted, radius, surface, text } from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }

  label {
    display: block;
    width: fit-content;
    margin-bottom: 0.25rem;
    color: ${text};
    font-weight: 500;
    line-height: 1.25rem;
  }

  [part='box'] {
    display: flex;
    align-items: center;
    gap: 0.5em;
    height: var(--_height);
    padding: 0 0.75em;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
    color: ${muted};
    cursor: text;
  }

  [part='box']:hover {
    border-color: ${muted};
  }

  [part='box']:has(:focus:not(button)) {
    outline: 2px solid ${ring};
    outline-offset: -1px;
  }

  [part='box']:has(#control[aria-invalid='true']) {
    border-color: ${danger};
    outline-color: ${danger};
  }

  :host(:is([readonly], :disabled)) [part='box'] {
    background: ${tint(text, 5)};
  }

  :host(:disabled) :is(label, [part='box']) {
    opacity: 0.6;
    cursor: not-allowed;
  }

  #control {
    flex: auto;
    width: 100%;
    min-width: 0;
    height: 100%;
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
    opacity: 1;
  }

  ::-webkit-search-cancel-button {
    display: none;
  }

  [data-empty] ~ [part='clear-button'] {
    display: none;
  }

  .icon {
    margin-inline: -0.125rem -0.375rem;
  }

  slot:is([name='start'], [name='end'])::slotted(*) {
    flex: none;
  }

  ::slotted(svg) {
    width: 1.15em;
    height: 1.15em;
  }

  /* Safari on a phone zooms in on a field with smaller text. */
  @media (pointer: coarse) {
    #control {
      font-size: max(1em, 16px);
    }
  }
`;
