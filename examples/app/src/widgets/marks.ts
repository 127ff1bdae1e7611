/** Icons and avatars. */
import { html, nothing, type TemplateResult } from 'lit';

const RING = 'M2 8a6 6 0 0 0 12 0A6 6 0 0 0 2 8';

const PATHS = {
  open: RING,
  started: `${RING}m6-3v6a3 3 0 0 0 0-6m1.3 1v4`,
  done: `${RING}m3.6.2 1.7 1.7 3.1-3.6`,
  low: 'm4 6.5 4 4 4-4',
  medium: 'M4 6h8m-8 4h8',
  high: 'm4 8 4-4 4 4m-8 4 4-4 4 4',
  brand: 'M3 2h10v12H3zm0 6h10M8 2v6',
  notes: 'M3 2.5h10v7l-4 4H3zm10 7H9v4M5.5 5.5h5',
  settings:
    'M2 5h6m3 0h3M2 11h3m3 0h6M8 5a1.5 1.5 0 0 0 3 0 1.5 1.5 0 0 0-3 0m-3 6a1.5 1.5 0 0 0 3 0 1.5 1.5 0 0 0-3 0',
  plus: 'M8 3v10M3 8h10',
  file: 'M4 2h5l3 3v9H4zm5 0v3h3',
};

export const icon = (name: keyof typeof PATHS, slot?: string): TemplateResult => html`
  <svg class=${name} slot=${slot ?? nothing} viewBox="0 0 16 16" aria-hidden="true">
    <path d=${PATHS[name]} />
  </svg>
`;

export const avatar = (name: string): TemplateResult =>
  html`<span class="avatar" aria-hidden="true" data-letters=${name.slice(0, 2)}></span>`;
