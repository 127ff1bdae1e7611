import { SashPopover } from '../components/popover/popover.js';
import { register } from '../core/register.js';

register(SashPopover);
