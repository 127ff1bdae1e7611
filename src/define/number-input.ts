import { SashNumberInput } from '../components/number-input/number-input.js';
import { register } from '../core/register.js';

register(SashNumberInput);
