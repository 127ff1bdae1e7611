import { SashButton } from '../components/button/button.js';
import { register } from '../element/register.js';

register(SashButton);
