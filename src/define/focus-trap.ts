import { SashFocusTrap } from '../components/focus-trap/focus-trap.js';
import { register } from '../core/register.js';

register(SashFocusTrap);
