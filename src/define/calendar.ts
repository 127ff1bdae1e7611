import { SashCalendar } from '../components/calendar/calendar.js';
import { register } from '../element/register.js';

register(SashCalendar);
