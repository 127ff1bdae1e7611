import { SashNumberInput } from '../components/number-input/number-input.js';
import { register } from '../element/register.js';

register(SashNumberInput);
