import { SashMenu } from '../components/menu/menu.js';
import { register } from '../element/register.js';
import './menu-item.js';

register(SashMenu);
