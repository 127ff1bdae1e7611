import { SashTextarea } from '../components/textarea/textarea.js';
import { register } from '../core/register.js';

register(SashTextarea);
