import { SashCheckbox } from '../components/checkbox/checkbox.js';
import { register } from '../element/register.js';

register(SashCheckbox);
