import { SashOption } from '../components/option/option.js';
import { register } from '../element/register.js';

register(SashOption);
