import { css } from 'lit';
import { border, radius } from '../../theme/tokens.js';

export const styles = css`
  dialog.card {
    width: var(--sash-drawer-size, 24rem);
    height: 100%;
    max-height: 100%;
    border-width: 0;
    border-radius: 0;
  }

  dialog.left,
  dialog.start:dir(ltr),
  dialog.end:dir(rtl) {
    --_away: translateX(-2rem);
    margin: 0 auto 0 0;
    border-right-width: 1px;
  }

  dialog.right,
  dialog.end:dir(ltr),
  dialog.start:dir(rtl) {
    --_away: translateX(2rem);
    margin: 0 0 0 auto;
    border-left-width: 1px;
  }

  dialog.top,
  dialog.bottom {
    width: 100%;
    max-width: 100%;
    height: var(--sash-drawer-size, fit-content);
    max-height: calc(100% - 2rem);
  }

  dialog.top {
    --_away: translateY(-2rem);
    margin: 0 0 auto;
    border-bottom-width: 1px;
  }

  dialog.bottom {
    --_away: translateY(2rem);
    margin: auto 0 0;
    padding: 0 env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border-top-width: 1px;
  }

  #footer {
    border-top-width: 1px;
  }

  .bottom #body {
    overscroll-behavior: contain;
  }

  /* For a pen that sends no touch events, with which the browser would start to pan. */
  .bottom:not([data-cramped]) > #header {
    touch-action: pinch-zoom;
  }

  @media screen and (pointer: coarse) {
    dialog.bottom {
      border-radius: calc(${radius} * 2.5) calc(${radius} * 2.5) 0 0;
    }

    /* The handle. It is a border, which forced colours keep. */
    :host(:not([closedby='none' i])) .bottom::before {
      content: '';
      position: absolute;
      inset: 0.5rem calc(50% - 1.125rem) auto;
      border: 2px solid ${border};
      border-radius: 2px;
      pointer-events: none;
    }
  }
`;
