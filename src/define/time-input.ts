import { SashTimeInput } from '../components/time-input/time-input.js';
import { register } from '../core/register.js';

register(SashTimeInput);
