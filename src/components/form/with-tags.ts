import { withStatic } from 'lit/static-html.js';
import { html } from '../../element/html.js';

/** Like `html`, for a template whose tags are static values. */
export const withTags = /* @__PURE__ */ withStatic(html as Parameters<typeof withStatic>[0]);
