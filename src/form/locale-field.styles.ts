import { css } from 'lit';

export const localeField = css`
  #box {
    height: var(--_height);
  }

  /* "9:30 PM" and "-5" keep their order on a right-to-left page. */
  #control {
    width: 100%;
    height: 100%;
    font-variant-numeric: tabular-nums;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
    text-align: left;
  }

  #control:dir(rtl) {
    text-align: right;
  }

  #box .icon:disabled {
    opacity: 0.5;
    cursor: default;
  }
`;
