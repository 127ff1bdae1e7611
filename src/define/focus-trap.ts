import { SashFocusTrap } from '../components/focus-trap/focus-trap.js';
import { register } from '../element/register.js';

register(SashFocusTrap);
