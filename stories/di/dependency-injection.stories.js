import { pasted } from '../support/pasted.js';
import scopes from './dependency-injection/scopes.html?raw';
import replacingAService from './dependency-injection/replacing-a-service.html?raw';

export default {
  title: 'Application/Dependency injection',
  parameters: {
    docs: {
      description: {
        component:
          'A `Container` makes services. `provide()` gives one to a part of the page, and `consume()` asks the nearest. There are no decorators.',
      },
    },
  },
};

/** Both carts count into the one `Stock`. Each has a scope of its own, with its own `Cart` and currency. */
export const Scopes = pasted(scopes);

/** The last registration wins, and the elements that consume it follow. That is all that a mock needs. */
export const ReplacingAService = pasted(replacingAService);
