import { SashTooltip } from '../components/tooltip/tooltip.js';
import { register } from '../core/register.js';

register(SashTooltip);

declare global {
  interface HTMLElementTagNameMap {
    'sash-tooltip': SashTooltip;
  }
}
