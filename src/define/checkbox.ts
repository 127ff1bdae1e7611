import { SashCheckbox } from '../components/checkbox/checkbox.js';
import { define } from '../core/define.js';

define(SashCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'sash-checkbox': SashCheckbox;
  }
}
