import { SashTabPanel } from '../components/tab-panel/tab-panel.js';
import { register } from '../element/register.js';

register(SashTabPanel);
