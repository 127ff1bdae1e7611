import { css } from 'lit';

export const styles = css`
  #box {
    height: var(--_height);
  }

  #control {
    width: 100%;
    height: 100%;
  }

  ::-webkit-search-cancel-button,
  [data-empty] ~ [part='clear-button'] {
    display: none;
  }
`;
