import { steps } from './construction.js';
import { Container } from './container.js';

/** The container that `inject()` would get from. */
export const currentContainer = (): Container | undefined =>
  steps.at(-1)?.scope as Container | undefined;

/** Runs `action` so that `inject()` in it gets from `container`, and calls `onInject` if it does. */
export function injecting<T>(container: Container, action: () => T, onInject?: () => void): T {
  steps.push({
    key: Container,
    registration: action,
    get scope() {
      onInject?.();
      return container;
    },
  });
  try {
    return action();
  } finally {
    steps.pop();
  }
}
