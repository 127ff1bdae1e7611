import { css } from 'lit';
import { emphasized, ring, tint } from '../../theme/colors.js';
import { accent, border, danger, muted, surface } from '../../theme/tokens.js';

export const styles = css`
  :host {
    --_thumb: calc(var(--_height) / 4 + 0.5625rem);
    --_line: 0.25rem;
    --_color: ${accent};
    print-color-adjust: exact;
  }

  :host([orientation='vertical' i]) {
    width: fit-content;
  }

  #head {
    display: flex;
    justify-content: space-between;
    gap: 0 1rem;
  }

  :host([orientation='vertical' i]) #head {
    flex-direction: column;
    margin-bottom: 0.5rem;
  }

  #head #label {
    margin: 0;
  }

  #value {
    color: ${muted};
    font-variant-numeric: tabular-nums;
    line-height: 1.25rem;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }

  /* Turned by its writing mode, so that one set of logical rules serves both orientations. */
  #area {
    display: grid;
    align-items: center;
    box-sizing: content-box;
    block-size: var(--_height);
    padding-inline: calc(var(--_thumb) / 2);
    isolation: isolate;
    cursor: pointer;
    touch-action: pan-y pinch-zoom;
    -webkit-user-select: none;
    user-select: none;
  }

  #area.vertical {
    inline-size: var(--sash-slider-length, 10rem);
    writing-mode: vertical-lr;
    direction: rtl;
    touch-action: pan-x pinch-zoom;
  }

  #area:has([part='mark-label']) {
    padding-block-end: 1rem;
  }

  #area.vertical:has([part='mark-label']) {
    padding-block-end: 3rem;
  }

  #area:has([aria-invalid='true']) {
    --_color: ${danger};
  }

  :host(:disabled) #area {
    --_color: ${muted};
    opacity: 0.5;
    cursor: not-allowed;
  }

  #track {
    position: relative;
    block-size: var(--_line);
    border-radius: 1rem;
    background: ${border};
  }

  #track > * {
    position: absolute;
  }

  /* The thumb's middle goes to the ends of the track. The line goes on, to the edges of a field. */
  #track::before {
    content: '';
    position: absolute;
    inset: 0;
    inset-inline: calc(var(--_thumb) / -2);
    border-radius: inherit;
    background: inherit;
    outline: 1px solid transparent;
  }

  [part='fill'] {
    z-index: 1;
    inset-block: 0;
    inset-inline: calc(var(--_from) * 100% - var(--_thumb) / 2) calc(100% - var(--_to) * 100%);
    border-radius: inherit;
    background: var(--_color);
  }

  [part='mark'] {
    display: flex;
    justify-content: center;
    inset-block-start: calc(100% + 3px);
    inset-inline-start: calc(var(--_at) * 100% - 0.5px);
    inline-size: 1px;
    border-block-start: 4px solid ${border};
  }

  [part='mark-label'] {
    flex: none;
    padding: 0.125rem 0.375rem;
    color: ${muted};
    font-size: 0.75rem;
    line-height: 1rem;
    white-space: nowrap;
    writing-mode: horizontal-tb;
    unicode-bidi: plaintext;
  }

  /* The labels at the ends stay inside the slider. */
  .horizontal [data-at='0'] {
    justify-content: start;
  }

  .horizontal [data-at='1'] {
    justify-content: end;
  }

  .horizontal :is([data-at='0'], [data-at='1']) > * {
    margin-inline: calc(var(--_thumb) / -2);
    padding-inline: 0;
  }

  [part='thumb'] {
    z-index: 1;
    inset-block-start: calc((var(--_line) - var(--_thumb)) / 2);
    inset-inline-start: calc(var(--_at) * 100% - var(--_thumb) / 2);
    width: var(--_thumb);
    height: var(--_thumb);
    border: 2px solid var(--_color);
    border-radius: 50%;
    background: ${surface};
    box-shadow: 0 1px 2px #0003;
  }

  /* A target of 24 px at least. */
  [part='thumb']::after {
    content: '';
    position: absolute;
    inset: -6px;
  }

  [part='thumb']:has(:enabled):hover {
    border-color: ${emphasized(accent, 12)};
    box-shadow: 0 0 0 4px ${tint(accent, 18)};
  }

  #area:active [part='thumb']:has(:focus) {
    background: var(--_color);
  }

  [part='thumb']:has(:focus-visible) {
    z-index: 2;
    outline: 2px solid ${ring};
    outline-offset: 2px;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    pointer-events: none;
  }

  /* So that both Up and Right raise the value, in every engine. */
  .vertical input {
    writing-mode: horizontal-tb;
    direction: ltr;
  }

  @media (forced-colors) {
    [part='fill'] {
      background: Highlight;
    }
  }
`;
