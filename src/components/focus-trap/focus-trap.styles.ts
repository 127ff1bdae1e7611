import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }

  #content {
    outline: 0;
  }

  [data-focus-guard] {
    position: fixed;
  }
`;
