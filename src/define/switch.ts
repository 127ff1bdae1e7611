import { SashSwitch } from '../components/switch/switch.js';
import { register } from '../core/register.js';

register(SashSwitch);
