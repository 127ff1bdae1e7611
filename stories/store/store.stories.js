import { pasted } from '../support/pasted.js';
import basic from './store/basic.html?raw';

export default {
  title: 'Application/Store',
  parameters: {
    docs: {
      description: {
        component:
          '`createStore()` holds a state and its actions. `select()` renders an element again when its slice changes.',
      },
    },
  },
};

export const Basic = pasted(basic);
