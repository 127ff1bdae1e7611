import { SashOptionGroup } from '../components/option-group/option-group.js';
import { register } from '../core/register.js';

register(SashOptionGroup);
