import { SashDatePicker } from '../components/date-picker/date-picker.js';
import { register } from '../element/register.js';

register(SashDatePicker);
