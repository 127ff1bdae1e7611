import { css } from 'lit';

/** The surface is an unseen frame that is moved about. The box and the arrow are inside it. */
export const anchored = css`
  /* With no weight, so that a surface which is itself a card keeps that look. */
  :where(#surface) {
    border: 0;
    background: none;
  }

  #surface {
    --_away: none;
    flex-direction: column;
    width: max-content;
    max-width: var(--_max-width, calc(100vw - 1rem));
    padding: 0;
    overflow: visible;
    position-anchor: auto;
    position-visibility: always;
  }

  #surface:popover-open {
    display: flex;
  }

  /* Until it has an anchor, it sits in the middle of the screen like a native popover. */
  #surface[data-side] {
    inset: auto;
    margin: 0;
  }
`;

/** The tip that points at the anchor. */
export const arrow = css`
  [part~='arrow'] {
    position: absolute;
    width: 8px;
    height: 8px;
    margin: -4px;
    border: solid transparent;
    border-width: 1px 0 0 1px;
    border-radius: 2px 0 0;
  }

  [data-side='top'] [part~='arrow'] {
    inset: calc(100% - 1px) auto auto var(--_arrow);
    rotate: 225deg;
  }

  [data-side='bottom'] [part~='arrow'] {
    inset: 1px auto auto var(--_arrow);
    rotate: 45deg;
  }

  [data-side='left'] [part~='arrow'] {
    inset: var(--_arrow) auto auto calc(100% - 1px);
    rotate: 135deg;
  }

  [data-side='right'] [part~='arrow'] {
    inset: var(--_arrow) auto auto 1px;
    rotate: 315deg;
  }

  :not([data-side]) > [part~='arrow'] {
    display: none;
  }
`;
