import { SashTab } from '../components/tab/tab.js';
import { register } from '../element/register.js';

register(SashTab);
