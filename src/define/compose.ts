import { SashCompose } from '../components/compose/compose.js';
import { register } from '../element/register.js';

register(SashCompose);
