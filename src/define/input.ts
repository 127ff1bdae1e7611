import { SashInput } from '../components/input/input.js';
import { define } from '../core/define.js';

define(SashInput);

declare global {
  interface HTMLElementTagNameMap {
    'sash-input': SashInput;
  }
}
