import { argTypesOf } from '../support/from-manifest.js';

import { pasted } from '../support/pasted.js';
import basic from './focus-trap/basic.html?raw';

export default {
  title: 'Overlays/Focus trap',
  component: 'sash-focus-trap',
  argTypes: argTypesOf('sash-focus-trap'),
};

export const Basic = pasted(basic);
