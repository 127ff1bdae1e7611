import { SashDrawer } from '../components/drawer/drawer.js';
import { register } from '../element/register.js';

register(SashDrawer);
