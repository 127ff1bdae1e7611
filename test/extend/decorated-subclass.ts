import type * as sash from '../../src/index.js';

/** A subclass as a TypeScript application writes it. Its field is compiled into a constructor. */
export function decoratedSubclass({ SashButton, attribute }: typeof sash): typeof SashButton {
  class ToneButton extends SashButton {
    @attribute('plain') tone = 'calm';
  }
  return ToneButton;
}
