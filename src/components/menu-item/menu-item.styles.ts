import { css } from 'lit';
import { ring, tint } from '../../theme/colors.js';
import { danger, muted, text } from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }

  .row {
    --_tint: ${tint(text, 8)};
    padding-inline-end: 0.5em;
    text-decoration: none;
    outline-offset: -2px;
  }

  .row.danger {
    --_tint: ${tint(danger, 10)};
    color: ${danger};
  }

  /* The menu sets the strength while one of its fields keeps focus from the row under the pointer. */
  .row:hover {
    background: color-mix(in srgb, var(--_tint) var(--_hover-strength, 0%), transparent);
  }

  .row:focus:hover,
  .row:focus-visible,
  .row[aria-expanded='true'] {
    background: var(--_tint);
  }

  [part='label'] {
    display: block;
    flex: auto;
    min-width: 0;
  }

  [name='checked-icon'] {
    display: flex;
    color: ${ring};
  }

  [aria-checked='false'] > [name='checked-icon'] {
    visibility: hidden;
  }

  [name='end'],
  [name='submenu-icon'],
  .default > [name='start'] {
    color: ${muted};
  }

  [name='end']::slotted(*) {
    margin-inline-start: 1.5em;
    font: inherit;
    font-size: 0.8125rem;
  }

  [name='submenu-icon'] > :dir(rtl) {
    scale: -1 1;
  }

  ::slotted(svg) {
    flex: none;
    width: 1rem;
    height: 1rem;
  }

  #edge {
    position: absolute;
    inset: -0.25rem 0.375rem;
    pointer-events: none;
  }

  @media (forced-colors) {
    .row:focus {
      outline: 2px solid;
    }
  }
`;
