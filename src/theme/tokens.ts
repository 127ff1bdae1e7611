/**
 * The design tokens. Each is written into the style sheets as `var(--sash-name, default)`, so
 * elements declare no custom properties of their own, and a token set on any ancestor wins.
 * `theme.css` and the table in the docs are generated from this file. The annotations let a
 * bundler drop the tokens that a page does not use.
 */
import { unsafeCSS, type CSSResult } from 'lit';

function token(name: string, fallback: string): CSSResult {
  return unsafeCSS(`var(--sash-${name},${fallback})`);
}

/** The brand colour. Hover, pressed, tint, ring and text-on-accent colours follow from it. */
export const accent = /* @__PURE__ */ token('accent', 'light-dark(#3e52d9,#93a4ff)');
/** Errors and destructive actions. */
export const danger = /* @__PURE__ */ token('danger', 'light-dark(#c9252d,#ff8d8a)');
/** Good news, in toasts. */
export const success = /* @__PURE__ */ token('success', 'light-dark(#187c46,#56d38b)');
/** Warnings, in toasts. */
export const warning = /* @__PURE__ */ token('warning', 'light-dark(#a35c00,#f5bb4f)');
/** The background of controls and of what floats. */
export const surface = /* @__PURE__ */ token('surface', 'light-dark(#fff,#1c1d21)');
/** Text. Neutral tints are mixed from it. */
export const text = /* @__PURE__ */ token('text', 'light-dark(#1b1c21,#ededf0)');
/** Hints, placeholders and icons. */
export const muted = /* @__PURE__ */ token('muted', 'light-dark(#60636e,#a6a9b4)');
/** The outline of controls. */
export const border = /* @__PURE__ */ token('border', 'light-dark(#8c8f9a,#70737e)');
/** The hairline around what floats. */
export const divider = /* @__PURE__ */ token('divider', 'light-dark(#e0e1e6,#37393f)');
/** What dims the page behind a modal. */
export const backdrop = /* @__PURE__ */ token('backdrop', 'light-dark(#14151a66,#000a)');
/** The corners of controls. Other corners are multiples of it. */
export const radius = /* @__PURE__ */ token('radius', '.375rem');
/** The shadow of what floats. */
export const shadow = /* @__PURE__ */ token(
  'shadow',
  '0 1px 2px #0000000f,0 4px 12px #00000014,0 16px 40px -8px #0002',
);
/** How long overlays take to enter and to leave. */
export const duration = /* @__PURE__ */ token('duration', '160ms');
