import { SashTooltip } from '../components/tooltip/tooltip.js';
import { register } from '../element/register.js';

register(SashTooltip);
