import { SashMenu } from '../components/menu/menu.js';
import { register } from '../core/register.js';
import './menu-item.js';

register(SashMenu);
