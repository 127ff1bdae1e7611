import { SashTextarea } from '../components/textarea/textarea.js';
import { register } from '../element/register.js';

register(SashTextarea);
