import { SashInput } from '../components/input/input.js';
import { register } from '../core/register.js';

register(SashInput);
