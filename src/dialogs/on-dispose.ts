import type { Container } from '../di/container.js';

class Ending {
  readonly dispose: () => void;

  constructor(action: () => void) {
    this.dispose = action;
  }
}

/** Runs `action` when `container` is disposed. */
export function onDispose(container: Container, action: () => void): void {
  container.create(Ending, action);
}
