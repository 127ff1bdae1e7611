import { SashButton } from '../components/button/button.js';
import { register } from '../core/register.js';

register(SashButton);
