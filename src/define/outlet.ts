import { register } from '../element/register.js';
import { SashOutlet } from '../router/outlet.js';

register(SashOutlet);
