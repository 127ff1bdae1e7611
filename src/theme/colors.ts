/** Colours that are derived from tokens where they are used, so they follow a token set anywhere. */
import { unsafeCSS, type CSSResult } from 'lit';
import { accent } from './tokens.js';

/** White where `test` is positive, and else black. In it, `l` is the cube root of the luminance. */
function blackOrWhite(color: CSSResult, test: string): string {
  return `oklch(from color(from ${color.cssText} xyz y y y) clamp(0,${test}*1e4,1) 0 0)`;
}

/** Black or white, whichever has 4.5:1 contrast on `color`. They tie where `l` is .565. */
export function textOn(color: CSSResult): CSSResult {
  return unsafeCSS(blackOrWhite(color, '(.565 - l)'));
}

/** `color` moved away from its `textOn` colour, or lighter if it is too dark to get darker. */
export function emphasized(color: CSSResult, percent: number): CSSResult {
  const pole = blackOrWhite(color, '(l - .565)*(l - .35)');
  return unsafeCSS(`color-mix(in oklab,${color.cssText},${pole} ${percent}%)`);
}

/** A see-through wash of `color`. */
export function tint(color: CSSResult, percent: number): CSSResult {
  return unsafeCSS(`color-mix(in srgb,${color.cssText} ${percent}%,#0000)`);
}

/** `color`, held to a lightness that has 3:1 contrast with the surface. */
function visibleOnSurface({ cssText }: CSSResult): CSSResult {
  return unsafeCSS(
    `light-dark(oklch(from ${cssText} min(l,.6) c h),oklch(from ${cssText} max(l,.7) c h))`,
  );
}

/** The colour of focus rings. */
export const ring = /* @__PURE__ */ visibleOnSurface(accent);
