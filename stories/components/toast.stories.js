import { argTypesOf } from '../support/from-manifest.js';
import { pasted } from '../support/pasted.js';
import basic from './toast/basic.html?raw';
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
