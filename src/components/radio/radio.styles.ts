import { css } from 'lit';

export const styles = css`
  input {
    border-radius: 50%;
  }

  /* A border, because forced colours drop backgrounds. */
  :checked + .mark::after {
    content: '';
    border: calc(var(--_box) / 2 - 5px) solid;
    border-radius: 50%;
  }

  /* Radio buttons miss their value together, and only the last says so. */
  :host(:not([error])) label:has([required]:not([data-last])) ~ #error {
    display: none;
  }
`;
