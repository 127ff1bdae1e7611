import { SashCombobox } from '../components/combobox/combobox.js';
import { register } from '../element/register.js';
import './option-group.js';
import './option.js';

register(SashCombobox);
