/**
 * Lets `@lit-labs/ssr` render the elements. Only Node loads it, through the `node` export condition,
 * so a browser carries none of it.
 */
import { hooks } from '../../dom/hooks.js';
import { SashElement } from '../../element/element.js';
import { langOf, standInForTree } from './lone-element.js';
import { partOf, prerender } from './prerender.js';
import { ServerPart } from './server-part.js';

// With a DOM such as jsdom, the elements run as in a browser.
if (!('querySelector' in SashElement.prototype)) {
  SashElement.addInitializer(standInForTree);
  SashElement.addInitializer(prerender);
  hooks.server = {
    langOf,
    createElement: () => new ServerPart() as unknown as HTMLElement,
    partOf: (host, id) => partOf(host, id) as unknown as HTMLElement,
  };
}
