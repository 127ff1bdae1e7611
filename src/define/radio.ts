import { SashRadio } from '../components/radio/radio.js';
import { register } from '../core/register.js';

register(SashRadio);
