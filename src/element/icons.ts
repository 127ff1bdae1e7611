import type { TemplateResult } from 'lit';
import { html } from './html.js';

/** Draws one stroked path on a 16 px grid. The theme's `icons` rules give it its look. */
export function icon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}

export const CROSS = 'm4 4 8 8m0-8-8 8';
export const TICK = 'm3.5 8.5 3 3 6-7';
export const DASH = 'M4 8h8';
export const EYE = 'M1 8q7-9 14 0-7 9-14 0m5 0a2 2 0 0 0 4 0 2 2 0 0 0-4 0';
export const SLASH = 'M2 2l12 12';
export const INFO = 'M1.5 8a6.5 6.5 0 0 0 13 0 6.5 6.5 0 0 0-13 0M8 7.5V11m0-6v.1';
export const SUCCESS = 'M1.5 8a6.5 6.5 0 0 0 13 0 6.5 6.5 0 0 0-13 0m4 .2 1.8 1.8 3.2-3.8';
export const WARNING = 'M8 2 1.5 13.5h13zm0 4.5V9m0 2.2v.1';
export const DANGER = 'M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM8 5v3.5m0 2.4v.1';
export const CHEVRON = 'm4 6 4 4 4-4';
export const CHEVRON_END = 'm6 4 4 4-4 4';
export const DOT = 'M7 8a1 1 0 0 0 2 0 1 1 0 0 0-2 0m-1 0a2 2 0 0 0 4 0 2 2 0 0 0-4 0';
export const SQUARE = 'M3.5 3.5h9v9h-9z';
export const SQUARES = 'M3 6h7v7H3zm3-3h7v7';
export const PLUS = 'M4 8h8M8 4v8';
export const CALENDAR = 'M2.5 3.5h11v10h-11zm0 3h11m-8-4.5v2.5m5-2.5v2.5';
