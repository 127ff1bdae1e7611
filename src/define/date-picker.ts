import { SashDatePicker } from '../components/date-picker/date-picker.js';
import { register } from '../core/register.js';

register(SashDatePicker);
