import { SashCheckboxGroup } from '../components/checkbox-group/checkbox-group.js';
import { register } from '../element/register.js';

register(SashCheckboxGroup);
