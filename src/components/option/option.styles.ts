import { css } from 'lit';
import { muted } from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }

  [part='label'] {
    flex: auto;
    min-width: 0;
    padding-block: clamp(0px, var(--_height) - 1.75rem, 0.25rem);
  }

  [name='description'],
  [name='end'] {
    color: ${muted};
  }

  [name='description']::slotted(*) {
    display: block;
    margin-top: -0.125rem;
    font-size: 0.8125rem;
  }

  ::slotted(svg) {
    flex: none;
    width: 1.15em;
    height: 1.15em;
  }
`;
