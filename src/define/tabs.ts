import { SashTabs } from '../components/tabs/tabs.js';
import { register } from '../element/register.js';
import './tab-panel.js';
import './tab.js';

register(SashTabs);
