import { applyArgs } from './from-manifest.js';

/** A story from HTML with a script in it. What runs is what its docs show, so that can be pasted. */
export const pasted = (source) => ({
  render(args, { component }) {
    // Unlike `innerHTML`, this lets the scripts run, once they are on the page.
    const fragment = document.createRange().createContextualFragment(source);
    const element = component && fragment.querySelector(component);
    if (element) applyArgs(element, args);
    return fragment;
  },
});
