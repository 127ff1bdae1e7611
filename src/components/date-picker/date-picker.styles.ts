import { css } from 'lit';

export const styles = css`
  #box {
    anchor-name: --box;
  }

  /* As wide as the calendar, however wide the field is. */
  #surface {
    min-width: 0 !important;
    font-size: inherit;
    position-anchor: --box;
  }

  [part~='calendar'] {
    overflow: auto;
    outline: 0;
  }
`;
