import { SashPopover } from '../components/popover/popover.js';
import { define } from '../core/define.js';

define(SashPopover);

declare global {
  interface HTMLElementTagNameMap {
    'sash-popover': SashPopover;
  }
}
