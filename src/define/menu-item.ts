import { SashMenuItem } from '../components/menu-item/menu-item.js';
import { register } from '../element/register.js';

register(SashMenuItem);
