import { SashMenuItem } from '../components/menu-item/menu-item.js';
import { register } from '../core/register.js';

register(SashMenuItem);
