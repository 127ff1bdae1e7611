import { SashWindow } from '../components/window/window.js';
import { register } from '../core/register.js';

register(SashWindow);
