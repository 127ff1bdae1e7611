import { css } from 'lit';

/** One height and text size per `size`, so that controls of a size line up in a row. */
export const sizes = css`
  :host {
    --_height: 2.25rem;
    font-size: 0.875rem;
  }

  :host([size='small' i]) {
    --_height: 1.75rem;
    font-size: 0.8125rem;
  }

  :host([size='large' i]) {
    --_height: 2.75rem;
    font-size: 1rem;
  }
`;
