/**
 * Lets `@lit-labs/ssr` render the elements. Only Node loads it, through the `node` export condition,
 * so a browser carries none of it.
 */
import { Choices } from '../../listbox/choices.js';
import { SashElement } from '../../element/element.js';
import { hooks } from '../../dom/hooks.js';
import { gatherItems, langOf, standInForTree } from './lone-element.js';
import { prerender } from './prerender.js';
import { ServerPart } from './server-part.js';

// With a DOM such as jsdom, the elements run as in a browser.
if (!('querySelector' in SashElement.prototype)) {
  standInForTree(SashElement.prototype);
  Choices.prototype.gather = gatherItems;
  SashElement.addInitializer(prerender);
  hooks.server = { langOf, createElement: () => new ServerPart() as unknown as HTMLElement };
}
