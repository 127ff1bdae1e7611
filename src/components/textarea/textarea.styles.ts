import { css } from 'lit';
import { muted } from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: flow-root;
  }

  #box {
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
    float: inline-end;
    margin-top: 0.25rem;
    padding-inline-start: 1rem;
    color: ${muted};
    font-size: 0.8125rem;
    font-variant-numeric: tabular-nums;
    line-height: 1.25rem;
    unicode-bidi: plaintext;
  }
`;
