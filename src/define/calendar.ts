import { SashCalendar } from '../components/calendar/calendar.js';
import { register } from '../core/register.js';

register(SashCalendar);
