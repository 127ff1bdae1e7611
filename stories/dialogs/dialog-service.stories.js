import { pasted } from '../support/pasted.js';
import messages from './dialog-service/messages.html?raw';
import hosts from './dialog-service/hosts.html?raw';
import closing from './dialog-service/closing.html?raw';

export default {
  title: 'Application/Dialog service',
  parameters: {
    docs: {
      description: {
        component:
          '`dialogs` opens dialogs from code, and answers with promises. Each button here shows its answer in a toast.',
      },
    },
  },
};

export const Messages = pasted(messages);

/** One content class, unchanged, in each host. */
export const Hosts = pasted(hosts);

/** `canClose` is the place to save. If it throws, the dialog stays open and says why. */
export const Closing = pasted(closing);
