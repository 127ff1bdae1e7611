import { css } from 'lit';

export const styles = css`
  h1 {
    flex: auto;
  }

  #summary {
    justify-content: space-between;
    margin-block: 0.25rem -0.5rem;
    font-size: 0.8125rem;
  }

  ul {
    overflow: clip;
  }

  li {
    position: relative;
    display: grid;
    grid-template-columns: auto 2.75rem minmax(0, 1fr) auto auto 1.5rem;
    align-items: center;
    gap: 0 0.75rem;
    min-height: 2.75rem;
    padding: 0.375rem 1rem;
  }

  li + li {
    border-top: 1px solid var(--sash-divider);
  }

  li:hover {
    background: color-mix(in srgb, var(--sash-text) 4%, transparent);
  }

  li a {
    justify-self: start;
    padding-block: 0.125rem;
    font-weight: 500;
  }

  li a:hover {
    color: var(--sash-accent);
  }

  li .muted {
    font-size: 0.8125rem;
    font-variant-numeric: tabular-nums;
  }

  [role='img'] {
    display: grid;
  }

  @media (width < 40rem) {
    li {
      grid-template-columns: auto minmax(0, 1fr) auto 1.5rem;
      padding-inline: 0.75rem;
    }

    li .muted {
      display: none;
    }
  }

  @media (width < 40rem), (pointer: coarse) {
    #hint {
      display: none;
    }
  }
`;
