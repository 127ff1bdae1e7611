import { LitElement, css, type CSSResultGroup } from 'lit';
import { select } from 'sash-ui/store.js';
import { settings, texts } from '../services/settings.js';
import type { Texts } from '../texts/en.js';

/** The base of the application's elements: shared styles, and texts that follow the language. */
export class AppElement extends LitElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
      overflow-wrap: anywhere;
    }

    * {
      box-sizing: border-box;
    }

    h1,
    p,
    ul,
    dl,
    dd {
      margin: 0;
      padding: 0;
    }

    h1 {
      font-size: 1.5rem;
      font-weight: 600;
      letter-spacing: -0.015em;
      line-height: 2.25rem;
    }

    a {
      border-radius: 0.25rem;
      color: inherit;
      text-decoration: none;
    }

    a:focus-visible {
      outline: 2px solid var(--sash-accent);
      outline-offset: 2px;
    }

    svg {
      flex: none;
      width: 1rem;
      height: 1rem;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.5;
      stroke-linecap: round;
      stroke-linejoin: round;
    }

    .row {
      display: flex;
      align-items: center;
      gap: 0.5rem;
    }

    .stack {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 1rem;
    }

    .card {
      border: 1px solid var(--sash-divider);
      border-radius: 0.75rem;
      background: var(--sash-surface);
    }

    .muted {
      color: var(--sash-muted);
    }

    .empty {
      padding: 3rem 1rem;
      color: var(--sash-muted);
      text-align: center;
    }

    .avatar {
      display: inline-grid;
      flex: none;
      place-items: center;
      width: 1.5rem;
      height: 1.5rem;
      border-radius: 50%;
      background: color-mix(in srgb, var(--sash-accent) 14%, var(--sash-surface));
      font-size: 0.625rem;
      font-weight: 600;
      text-transform: uppercase;
    }

    .avatar::before {
      content: attr(data-letters);
    }

    .open,
    .low,
    .medium {
      color: var(--sash-muted);
    }

    .started {
      color: var(--sash-warning);
    }

    .done {
      color: var(--sash-success);
    }

    .high {
      color: var(--sash-danger);
    }
  `;

  readonly #texts = select(this, settings, texts);

  get t(): Texts {
    return this.#texts.value;
  }
}
