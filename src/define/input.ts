import { SashInput } from '../components/input/input.js';
import { register } from '../element/register.js';

register(SashInput);
