import { SashRadioGroup } from '../components/radio-group/radio-group.js';
import { register } from '../core/register.js';

register(SashRadioGroup);
