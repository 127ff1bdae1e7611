import { register } from '../core/register.js';
import { SashOutlet } from '../router/outlet.js';

register(SashOutlet);

declare global {
  interface HTMLElementTagNameMap {
    'sash-outlet': SashOutlet;
  }
}
