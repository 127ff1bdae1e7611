import { SashSwitch } from '../components/switch/switch.js';
import { register } from '../element/register.js';

register(SashSwitch);
