import { SashDrawer } from '../components/drawer/drawer.js';
import { define } from '../core/define.js';

define(SashDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'sash-drawer': SashDrawer;
  }
}
