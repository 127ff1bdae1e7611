import { SashOptionGroup } from '../components/option-group/option-group.js';
import { register } from '../element/register.js';

register(SashOptionGroup);
