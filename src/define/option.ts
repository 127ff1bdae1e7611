import { SashOption } from '../components/option/option.js';
import { register } from '../core/register.js';

register(SashOption);
