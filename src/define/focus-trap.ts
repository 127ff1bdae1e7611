import { SashFocusTrap } from '../components/focus-trap/focus-trap.js';
import { define } from '../core/define.js';

define(SashFocusTrap);

declare global {
  interface HTMLElementTagNameMap {
    'sash-focus-trap': SashFocusTrap;
  }
}
