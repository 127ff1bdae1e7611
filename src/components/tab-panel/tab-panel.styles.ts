import { css } from 'lit';
import { ring } from '../../theme/colors.js';
import { radius } from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }

  /* Important, or a page that gives its panels a display would see them all. */
  :host(:state(concealed)) {
    display: none !important;
  }

  /* Where it will be once it is selected, so that the browser scrolls to the right place. */
  :host(:state(offered)) {
    position: absolute !important;
    inset: 0 0 auto;
  }

  [part='panel'] {
    height: 100%;
    border-radius: ${radius};
    outline-offset: 2px;
  }

  [part='panel']:focus-visible {
    outline: 2px solid ${ring};
  }
`;
