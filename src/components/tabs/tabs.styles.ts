import { css } from 'lit';
import { divider } from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  :host([orientation='vertical' i]) {
    flex-direction: row;
  }

  [part='bar'] {
    --_towards: right;
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.25rem;
  }

  [part='bar']:dir(rtl) {
    --_towards: left;
  }

  [part='bar'].vertical {
    --_towards: bottom;
    flex-direction: column;
    align-items: stretch;
    max-width: 45%;
  }

  /* The line lies under the tabs, so that the indicator covers it. */
  [part='bar']::before {
    content: '';
    position: absolute;
    inset: auto 0 0;
    border-block-end: 1px solid ${divider};
  }

  [part='bar'].vertical::before {
    inset-block: 0;
    inset-inline: auto 0;
    border-block-end: 0;
    border-inline-end: 1px solid ${divider};
  }

  .strip {
    --_before: #000 0;
    --_after: #000 100%;
    position: relative;
    display: flex;
    min-width: 0;
    min-height: 0;
  }

  /* A track that can shrink to nothing, or the tabs would widen a fieldset or a grid around them. */
  .horizontal .strip {
    display: grid;
    grid-template-columns: minmax(0, auto);
  }

  .more-before {
    --_before: #0000 1.5rem, #000 3rem;
  }

  .more-after {
    --_after: #000 calc(100% - 3rem), #0000 calc(100% - 1.5rem);
  }

  .vertical .strip {
    flex-direction: column;
  }

  #viewport {
    overflow: auto hidden;
    outline: 0;
    overscroll-behavior-x: contain;
    scrollbar-width: none;
  }

  .vertical #viewport {
    overflow: hidden auto;
  }

  :is(.more-before, .more-after) > #viewport {
    mask-image: linear-gradient(to var(--_towards), var(--_before), var(--_after));
  }

  #list {
    display: flex;
    gap: 0.25rem;
    width: max-content;
  }

  .vertical #list {
    flex-direction: column;
    gap: 0;
    width: auto;
  }

  .icon {
    position: absolute;
    inset-block: 0.25rem;
    height: auto;
  }

  .icon.start {
    inset-inline-start: 0;
  }

  .icon.end {
    inset-inline-end: 0;
  }

  .icon.spent:is(:hover, :active) {
    background: none;
    opacity: 0.4;
    cursor: default;
  }

  .horizontal .start:dir(ltr) svg,
  .horizontal .end:dir(rtl) svg {
    rotate: 180deg;
  }

  .vertical .icon {
    inset-block: auto 0;
    inset-inline: 0 0.375rem;
    width: auto;
    height: 1.5rem;
  }

  .vertical .icon.start {
    inset-block: 0 auto;
  }

  .vertical .start svg {
    rotate: -90deg;
  }

  .vertical .end svg {
    rotate: 90deg;
  }

  [part='body'] {
    position: relative;
    flex: auto;
    min-width: 0;
    min-height: 0;
  }

  .horizontal + .filled {
    margin-block-start: 1rem;
  }

  .vertical + .filled {
    margin-inline-start: 1rem;
  }
`;
