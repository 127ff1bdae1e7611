import { SashSelect } from '../components/select/select.js';
import { register } from '../element/register.js';
import './option-group.js';
import './option.js';

register(SashSelect);
