import { css } from 'lit';
import { radius } from '../../theme/tokens.js';

export const styles = css`
  input {
    border-radius: calc(${radius} / 1.5);
  }

  :not(:checked, :indeterminate) + .mark {
    display: none;
  }

  svg {
    width: 1em;
    height: 1em;
    stroke-width: 2.25;
  }
`;
