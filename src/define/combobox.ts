import { SashCombobox } from '../components/combobox/combobox.js';
import { register } from '../core/register.js';
import './option-group.js';
import './option.js';

register(SashCombobox);
