import { css } from 'lit';
import { danger } from '../theme/tokens.js';

export const choiceGroup = css`
  :host([size]) {
    --_group-height: var(--_height);
    --_group-font-size: 1em;
  }

  fieldset,
  legend {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  fieldset.wrong {
    --_group-border: ${danger};
  }

  [part='choices'] {
    display: flex;
    flex-direction: column;
    gap: 0.25rem 1.25rem;
  }

  [part='choices'].horizontal {
    flex-flow: row wrap;
  }
`;
