import { css } from 'lit';
import { textOn } from '../../theme/colors.js';
import { accent, border, duration } from '../../theme/tokens.js';

export const styles = css`
  :host {
    --_box: calc(var(--_height) / 4 + 0.6875rem);
    --_width: calc(var(--_box) * 1.8);
  }

  input {
    border-radius: 1rem;
    transition: background-color ${duration};
  }

  .mark {
    place-content: center start;
  }

  i {
    width: calc(var(--_box) - 6px);
    height: calc(var(--_box) - 6px);
    margin-inline-start: 3px;
    border-radius: 50%;
    background: ${border};
    transition: margin ${duration} ease-out;
  }

  :checked + .mark i {
    margin-inline-start: calc(var(--_width) - var(--_box) + 3px);
    background: ${textOn(accent)};
  }

  @media (forced-colors) {
    .mark i {
      border: calc(var(--_box) / 2 - 3px) solid;
    }
  }
`;
