import { css } from 'lit';
import { ring, tint } from '../theme/colors.js';
import { muted, radius, text } from '../theme/tokens.js';

/** The look of an option and of a group's label, be they elements or made from `options`. */
export const rows = css`
  .row,
  .heading {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: calc(var(--_height) - 0.25rem);
    padding: 0.125rem calc(0.75em - 0.25rem);
    line-height: 1.25rem;
  }

  .row {
    position: relative;
    padding-inline-end: 2em;
    border-radius: ${radius};
    color: ${text};
    cursor: pointer;
  }

  /* A plain option that is far out of view, and has not rendered yet. A page's reset must not win. */
  ::slotted([role='option']:not(:state(awake), [hidden])) {
    display: block;
    padding: calc(var(--_height) / 2 - 0.75rem) 2em calc(var(--_height) / 2 - 0.75rem)
      calc(0.75em - 0.25rem) !important;
    line-height: 1.25rem;
  }

  .row.active {
    background: ${tint(text, 8)};
    outline: var(--_ring, 0) solid ${ring};
    outline-offset: -2px;
  }

  .row.disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }

  .tick {
    position: absolute;
    inset-inline-end: 0.5em;
    display: flex;
    color: ${ring};
  }

  .heading {
    font-size: 0.8125rem;
    color: ${muted};
    font-weight: 500;
  }

  @media (forced-colors) {
    .row.active {
      outline-width: 2px;
    }
  }
`;
