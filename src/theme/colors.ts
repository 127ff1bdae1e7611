/** Colours that are derived from tokens where they are used, so they follow a token set anywhere. */
import { unsafeCSS, type CSSResult } from 'lit';
import { accent } from './tokens.js';

/** Black or white, whichever has 4.5:1 contrast on `color`. They tie at a luminance of .565³. */
export function textOn(color: CSSResult): CSSResult {
  return unsafeCSS(`oklch(from color(from ${color} xyz y y y) clamp(0,(.565 - l)*1e4,1) 0 0)`);
}

/** `color` moved away from its `textOn` colour, or lighter if it is too dark to get darker. */
export function emphasized(color: CSSResult, by: number): CSSResult {
  return unsafeCSS(`oklch(from ${color} calc(l + clamp(-${by},(l - .6)*(l - .35)*1e4,${by})) c h)`);
}

/** A see-through wash of `color`. */
export function tint(color: CSSResult, percent: number): CSSResult {
  return unsafeCSS(`color-mix(in srgb,${color} ${percent}%,#0000)`);
}

/** The accent, held to a lightness that has 3:1 contrast with the surface. */
export const ring = unsafeCSS(
  `light-dark(oklch(from ${accent} min(l,.6) c h),oklch(from ${accent} max(l,.7) c h))`,
);
