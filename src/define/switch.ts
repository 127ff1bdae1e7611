import { SashSwitch } from '../components/switch/switch.js';
import { define } from '../core/define.js';

define(SashSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'sash-switch': SashSwitch;
  }
}
