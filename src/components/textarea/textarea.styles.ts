import { css } from 'lit';

export const styles = css`
  :host {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr) auto;
  }

  #label {
    grid-area: 1 / 1 / auto / -1;
  }

  #hint,
  #error {
    grid-column: 1;
  }

  #box {
    grid-area: 2 / 1 / auto / -1;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: stretch;
    padding: 0;
  }

  /* An unseen copy of the text sets the height. WebKit has no field-sizing. */
  #box::after {
    content: attr(data-text) '\\200b';
    overflow: hidden;
    visibility: hidden;
    white-space: pre-wrap;
  }

  #box:has([wrap='off' i])::after {
    overflow-x: auto;
    white-space: pre;
  }

  #control,
  #box::after {
    grid-area: 1 / 1;
    box-sizing: border-box;
    width: 100%;
    max-height: var(--sash-textarea-max-height, none);
    margin: 0;
    padding: calc((var(--_height) - 1.5em) / 2 - 1px) 0.75em;
    line-height: 1.5;
    letter-spacing: inherit;
    word-spacing: inherit;
    text-indent: 0;
    text-transform: none;
    overflow-wrap: break-word;
    resize: none;
  }

  /* A scrollbar that comes for a moment narrows the text, and so stays. A length here means auto. */
  #control {
    overflow-y: var(--sash-textarea-max-height, hidden);
  }

  #counter {
    grid-area: 3 / 2 / span 2;
    padding-inline-start: 1rem;
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
  }
`;
