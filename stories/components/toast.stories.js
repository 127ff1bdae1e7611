import { argTypesOf } from '../support/from-manifest.js';
import { pasted } from '../support/pasted.js';
import basic from './toast/basic.html?raw';
import fullScreen from './toast/full-screen.html?raw';
import placements from './toast/placements.html?raw';
import promise from './toast/promise.html?raw';
import variants from './toast/variants.html?raw';
import withAnAction from './toast/with-an-action.html?raw';

export default {
  title: 'Overlays/Toast',
  component: 'sash-toast',
  argTypes: argTypesOf('sash-toast'),
};

export const Basic = { ...pasted(basic), args: { variant: 'success' } };

/** `toast(text, { variant })` makes the element, shows it and removes it. */
export const Variants = pasted(variants);

/** F8 moves focus to its button. */
export const WithAnAction = pasted(withAnAction);

/** `--sash-toast-placement` sets the default for all. */
export const Placements = pasted(placements);

/** One toast goes from pending to done or failed. */
export const FollowingAPromise = pasted(promise);

export const InFullScreen = pasted(fullScreen);
