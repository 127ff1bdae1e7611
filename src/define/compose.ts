import { SashCompose } from '../components/compose/compose.js';
import { register } from '../core/register.js';

register(SashCompose);
