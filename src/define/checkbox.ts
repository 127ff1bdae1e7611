import { SashCheckbox } from '../components/checkbox/checkbox.js';
import { register } from '../core/register.js';

register(SashCheckbox);
