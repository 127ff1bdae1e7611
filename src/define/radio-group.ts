import { SashRadioGroup } from '../components/radio-group/radio-group.js';
import { register } from '../element/register.js';

register(SashRadioGroup);
