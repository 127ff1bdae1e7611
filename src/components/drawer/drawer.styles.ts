import { css } from 'lit';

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
    border-top-width: 1px;
  }

  #footer {
    border-top-width: 1px;
  }
`;
