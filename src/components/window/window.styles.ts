import { css } from 'lit';
import { tint } from '../../theme/colors.js';
import { muted, text } from '../../theme/tokens.js';

export const styles = css`
  dialog.card {
    --_away: scale(0.98);
    inset: auto;
    width: var(--sash-window-width, 26rem);
    min-width: min(12rem, 100vw);
    max-width: 100%;
    min-height: min(8rem, 100vh);
    max-height: 100%;
    margin: 0;
    overflow: visible;
  }

  /* Important, to win over the position and size that it will be restored to. */
  dialog.maximized {
    inset: 0 !important;
    width: 100% !important;
    height: 100% !important;
    border-radius: 0;
  }

  dialog::backdrop {
    display: none;
  }

  #header {
    align-items: center;
    justify-content: flex-end;
    gap: 0.125rem;
    padding: 0.375rem;
    padding-inline-start: 1rem;
    border-bottom: inherit;
    border-radius: inherit;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
    background: ${tint(text, 3)};
    outline-offset: -2px;
    cursor: move;
  }

  .maximized > #header {
    cursor: auto;
  }

  h2 {
    flex: auto;
    overflow: hidden;
    font-size: 0.875rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* It cannot be made wider here to show the rest. */
  @media (max-width: 30rem) {
    h2 {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 3;
      line-height: 1.25rem;
      white-space: normal;
    }
  }

  dialog:not(:focus-within) h2 {
    color: ${muted};
  }

  .icon {
    margin: 0;
  }

  #body {
    padding: 1rem;
    overscroll-behavior: contain;
  }

  #footer {
    padding: 0.75rem 1rem;
    border-top-width: 1px;
  }

  /* The title bar and the handles stay in place. */
  [data-cramped] > #content {
    display: flex;
    flex: auto;
    flex-direction: column;
    border-top-width: 0;
    overflow: auto;
    overscroll-behavior: contain;
    scroll-padding: inherit;
    outline-offset: -2px;
  }

  #header,
  [data-edge] {
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }

  /* Each handle lies mostly outside the box, and so leaves a scrollbar free. */
  [data-edge] {
    --_out: -6px;
    --_reach: 9px;
    position: absolute;
    inset: var(--_out);
  }

  @media (any-pointer: coarse) {
    [data-edge] {
      --_out: -18px;
      --_reach: 24px;
    }
  }

  .maximized > [data-edge] {
    display: none;
  }

  [data-edge^='n'],
  [data-edge^='s'] {
    height: var(--_reach);
    cursor: ns-resize;
  }

  [data-edge$='e'],
  [data-edge$='w'] {
    width: var(--_reach);
    cursor: ew-resize;
  }

  [data-edge^='n'] {
    bottom: auto;
  }

  [data-edge^='s'] {
    top: auto;
  }

  [data-edge$='e'] {
    left: auto;
  }

  [data-edge$='w'] {
    right: auto;
  }

  [data-edge='nw'],
  [data-edge='se'],
  [data-edge='ne'],
  [data-edge='sw'] {
    width: calc(var(--_reach) + 5px);
    height: calc(var(--_reach) + 5px);
    cursor: nwse-resize;
  }

  [data-edge='ne'],
  [data-edge='sw'] {
    cursor: nesw-resize;
  }

  /* It keeps its place among other windows, as far as the paper is wide enough. */
  @media print {
    #surface:not(.maximized) {
      right: auto;
      left: clamp(0px, var(--_left), 100% - var(--_width)) !important;
      width: var(--_width);
    }

    [data-edge] {
      display: none;
    }
  }
`;
