import { SashTimeInput } from '../components/time-input/time-input.js';
import { register } from '../element/register.js';

register(SashTimeInput);
