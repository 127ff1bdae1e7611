import { css } from 'lit';
import { danger, divider, radius, surface } from '../../theme/tokens.js';

export const styles = css`
  #control {
    border: 1px solid ${divider};
    border-radius: calc(${radius} * 1.5);
    background: ${surface};
  }

  #control.invalid {
    border-color: ${danger};
  }

  :host(:disabled) #control {
    opacity: 0.6;
    pointer-events: none;
  }
`;
