import { css } from 'lit';
import { tint } from '../../theme/colors.js';
import { accent, danger, divider, muted, radius, text } from '../../theme/tokens.js';

export const styles = css`
  :host {
    --_gap: var(--sash-form-gap, 1rem);
    display: block;
    overflow-wrap: break-word;
  }

  form {
    margin: 0;
    color: ${text};
    line-height: 1.25rem;
  }

  .grid {
    display: grid;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
    gap: var(--_gap);
  }

  .grid > * {
    grid-column: span var(--_span);
    min-width: 0;
  }

  /* Chromium then paints only the field that has changed. Another's control may need to overlap the next. */
  .built-in {
    isolation: isolate;
  }

  /* A container takes no width from its content, which it needs in a popover or a flex row. */
  .columns {
    container-type: inline-size;
    contain-intrinsic-inline-size: 16rem;
  }

  @container (width < 28rem) {
    .columns > .grid {
      grid-template-columns: minmax(0, 1fr);
    }

    .columns > .grid > * {
      grid-column: auto;
    }
  }

  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  fieldset:has(> legend) {
    margin-block: 0.5rem;
  }

  .grid > fieldset:first-child:has(+ fieldset),
  .grid > fieldset:only-child {
    margin-top: 0;
  }

  legend {
    width: 100%;
    margin-bottom: 0.75rem;
    padding: 0 0 0.375rem;
    border-bottom: 1px solid ${divider};
    font-size: 1.125em;
    font-weight: 600;
  }

  fieldset fieldset > legend {
    font-size: 1em;
  }

  fieldset > p {
    margin: 0 0 0.75rem;
    color: ${muted};
  }

  .label {
    display: block;
    width: fit-content;
    margin-bottom: 0.25rem;
    font-weight: 500;
  }

  .shown {
    margin-top: 0.25rem;
    color: ${muted};
    font-size: 0.8125rem;
  }

  .wrong {
    color: ${danger};
  }

  /* In place of a control that is loading, or has failed to. */
  .absent {
    min-height: calc(var(--_height) + 1.5rem);
    margin: 0;
    border-radius: ${radius};
    font-weight: 500;
  }

  .absent.wrong {
    display: grid;
    align-items: center;
    padding: 0.5rem 0.75rem;
    border: 1px dashed;
  }

  a {
    border-radius: 2px;
    color: ${accent};
    outline-offset: 2px;
    overflow-wrap: anywhere;
    text-underline-offset: 0.2em;
  }

  img {
    display: block;
    max-width: 100%;
    border-radius: ${radius};
    object-fit: contain;
  }

  #summary {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.25rem 0.5rem;
    align-items: center;
    margin-bottom: var(--_gap);
    padding: 0.75rem;
    border: 1px solid ${danger};
    border-radius: ${radius};
    background: ${tint(danger, 5)};
    scroll-margin: 1rem;
  }

  #summary:focus {
    outline: 2px solid ${danger};
    outline-offset: -1px;
  }

  #summary svg {
    color: ${danger};
  }

  #title {
    font-weight: 600;
  }

  #problems {
    grid-column: 2;
    line-height: 1.5rem;
  }

  #problems > * {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  #problems a {
    display: inline-block;
    color: ${danger};
  }

  #actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    align-items: center;
    margin-top: calc(var(--_gap) * 1.5);
  }
`;
