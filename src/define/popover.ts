import { SashPopover } from '../components/popover/popover.js';
import { register } from '../element/register.js';

register(SashPopover);
