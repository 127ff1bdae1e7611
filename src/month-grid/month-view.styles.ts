import { css } from 'lit';
import { emphasized, ring, textOn, tint } from '../theme/colors.js';
import { accent, muted, radius, text } from '../theme/tokens.js';

export const monthView = css`
  [part~='calendar'] {
    print-color-adjust: exact;
    --_day: min(var(--_height), (100vw - 2.75rem) / 7);
    display: grid;
    grid-template-columns: minmax(0, calc(var(--_day) * 7));
    width: fit-content;
    padding: 0.75rem;
    color: ${text};
    line-height: 1.25rem;
    -webkit-user-select: none;
    user-select: none;
  }

  [part='header'] {
    display: flex;
    align-items: center;
    margin-bottom: 0.25rem;
  }

  [part='header'] .icon {
    width: calc(var(--_day) - 0.25rem);
    height: calc(var(--_day) - 0.25rem);
    margin: 0;
  }

  [part='header'] .previous {
    margin-inline-end: auto;
  }

  [part='header'] .next {
    margin-inline-start: auto;
  }

  .previous:dir(ltr) svg,
  .next:dir(rtl) svg {
    scale: -1 1;
  }

  [part='header'] .icon[aria-disabled='true'] {
    background: none;
    color: ${muted};
    opacity: 0.4;
    cursor: default;
  }

  .select {
    position: relative;
    display: flex;
    align-items: center;
    gap: 2px;
    height: calc(var(--_day) - 0.25rem);
    padding-inline: 0.375em 0.25em;
    border-radius: ${radius};
    font-weight: 500;
    white-space: nowrap;
  }

  [part='month-select'],
  [part='month-select'] span {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .select svg {
    width: 0.75rem;
    color: ${muted};
  }

  .select:has(:hover:enabled) {
    background: ${tint(text, 8)};
  }

  .select:has(:focus-visible) {
    outline: 2px solid ${ring};
  }

  .select select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    appearance: none;
    font: inherit;
    opacity: 0;
    cursor: pointer;
  }

  table {
    width: 100%;
    table-layout: fixed;
    border-spacing: 0 2px;
    color: inherit;
    font: inherit;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  th {
    padding: 0.125rem 0;
    color: ${muted};
    font-size: 0.86em;
    font-weight: 400;
    white-space: nowrap;
  }

  td {
    position: relative;
    height: calc(var(--_day) - 2px);
    padding: 0;
    border-radius: ${radius};
    cursor: pointer;
  }

  td:focus-visible {
    z-index: 1;
    outline-offset: 1px;
  }

  td:hover {
    background: ${tint(text, 8)};
  }

  [part~='outside'] {
    color: ${muted};
  }

  [part~='today'] {
    font-weight: 600;
  }

  [part~='today']::after {
    content: '';
    position: absolute;
    inset: auto calc(50% - 2px) 8%;
    border: 2px solid;
    border-radius: 50%;
  }

  td[part~='in-range'] {
    border-radius: 0;
    background: ${tint(accent, 14)};
    color: ${text};
  }

  td[part~='in-range']:is([part~='range-start'], :first-child) {
    border-start-start-radius: ${radius};
    border-end-start-radius: ${radius};
  }

  td[part~='in-range']:is([part~='range-end'], :last-child) {
    border-start-end-radius: ${radius};
    border-end-end-radius: ${radius};
  }

  td[part~='disabled'] {
    color: ${tint(text, 38)};
    text-decoration: line-through;
    cursor: not-allowed;
  }

  td[part~='disabled']:not([part~='in-range'], [part~='selected']) {
    background: none;
  }

  td[part~='selected'] {
    background: ${accent};
    color: ${textOn(accent)};
    font-weight: 500;
  }

  td[part~='selected']:hover {
    background: ${emphasized(accent, 12)};
  }

  :is([aria-readonly='true'], [aria-disabled='true']) td {
    cursor: default;
  }

  @media (forced-colors: active) {
    td:is([part~='selected'], [part~='in-range']):is(:hover, *) {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
      outline-color: CanvasText;
    }

    td[part~='disabled'] {
      color: GrayText;
    }
  }
`;
