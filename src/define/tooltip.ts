import { SashTooltip } from '../components/tooltip/tooltip.js';
import { register } from '../core/register.js';

register(SashTooltip);
