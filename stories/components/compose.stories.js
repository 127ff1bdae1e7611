import { argTypesOf } from '../support/from-manifest.js';

import { pasted } from '../support/pasted.js';
import basic from './compose/basic.html?raw';
import loadingAndFailure from './compose/loading-and-failure.html?raw';

export default {
  title: 'Application/Compose',
  component: 'sash-compose',
  argTypes: argTypesOf('sash-compose'),
};

export const Basic = { ...pasted(basic), args: { component: 'sash-switch' } };

export const LoadingAndFailure = pasted(loadingAndFailure);
