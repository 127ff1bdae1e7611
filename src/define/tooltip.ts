import { SashTooltip } from '../components/tooltip/tooltip.js';
import { define } from '../core/define.js';

define(SashTooltip);

declare global {
  interface HTMLElementTagNameMap {
    'sash-tooltip': SashTooltip;
  }
}
