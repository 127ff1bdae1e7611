import { SashCheckboxGroup } from '../components/checkbox-group/checkbox-group.js';
import { register } from '../core/register.js';

register(SashCheckboxGroup);
