import { SashWindow } from '../components/window/window.js';
import { register } from '../element/register.js';

register(SashWindow);
