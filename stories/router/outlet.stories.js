import { argTypesOf } from '../support/from-manifest.js';

import { pasted } from '../support/pasted.js';
import basic from './outlet/basic.html?raw';

export default {
  title: 'Application/Outlet',
  component: 'sash-outlet',
  argTypes: argTypesOf('sash-outlet'),
};

export const Basic = pasted(basic);
