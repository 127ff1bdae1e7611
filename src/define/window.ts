import { SashWindow } from '../components/window/window.js';
import { register } from '../core/register.js';

register(SashWindow);

declare global {
  interface HTMLElementTagNameMap {
    'sash-window': SashWindow;
  }
}
