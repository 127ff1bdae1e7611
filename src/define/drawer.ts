import { SashDrawer } from '../components/drawer/drawer.js';
import { register } from '../core/register.js';

register(SashDrawer);
