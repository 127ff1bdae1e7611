import { register } from '../core/register.js';
import { SashOutlet } from '../router/outlet.js';

register(SashOutlet);
