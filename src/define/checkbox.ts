import { SashCheckbox } from '../components/checkbox/checkbox.js';
import { register } from '../core/register.js';

register(SashCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'sash-checkbox': SashCheckbox;
  }
}
