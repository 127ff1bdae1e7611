import { css } from 'lit';
import { ring } from '../../theme/colors.js';
import { backdrop, radius } from '../../theme/tokens.js';

export const styles = css`
  /* The panel has the role. This takes the host alone out of the accessibility tree. */
  :host([role]) {
    visibility: hidden;
  }

  :host([role]) dialog {
    visibility: visible;
  }

  dialog.card {
    --_away: translateY(0.5rem) scale(0.98);
    flex-direction: column;
    width: var(--sash-dialog-width, 30rem);
    max-width: calc(100% - 2rem);
    max-height: calc(100% - 2rem);
    padding: 0;
    border-radius: calc(${radius} * 2);
  }

  dialog[open],
  dialog:popover-open {
    display: flex;
  }

  dialog::backdrop {
    --_away: none;
    background: ${backdrop};
  }

  #header,
  #footer {
    display: flex;
    gap: 0.5rem;
  }

  #header {
    padding: 1.25rem 1.5rem 0.5rem;
  }

  h2 {
    min-width: 0;
    margin: 0;
    font-size: 1.125rem;
    font-weight: 600;
    line-height: 1.75rem;
  }

  .icon {
    width: 1.75rem;
    height: 1.75rem;
    margin-inline: auto -0.375rem;
  }

  #content {
    display: contents;
    border-top: inherit;
  }

  #body {
    flex: auto;
    padding: 0.25rem 1.5rem 1.5rem;
    overflow: auto;
    outline-offset: -2px;
  }

  #footer {
    flex-wrap: wrap;
    justify-content: flex-end;
    padding: 1rem 1.5rem;
    border-top: inherit;
  }

  /* The header and footer would leave the body little room, so they scroll with it. */
  [data-cramped] {
    --_message-height: none;
    overflow: auto;
    overscroll-behavior: contain;
    scroll-padding: 0.5rem;
  }

  #surface[data-cramped]:focus-visible {
    outline: 2px solid ${ring};
    outline-offset: -2px;
  }

  [data-cramped] #body {
    flex: 1 0 auto;
    overflow: visible;
  }

  /* What is fixed or scrolls is cut off at the end of one sheet of paper. */
  @media print {
    #surface {
      --_message-height: none;
      position: absolute !important;
      inset: 0 0 auto;
      width: auto;
      max-width: 100%;
      margin: 0;
      border-radius: 0;
      box-shadow: none;
      /* Or the page's text shows through. */
      print-color-adjust: exact;
    }

    #surface,
    #content,
    #body {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }

    dialog::backdrop {
      display: none;
    }
  }
`;
