import { SashRadio } from '../components/radio/radio.js';
import { register } from '../element/register.js';

register(SashRadio);
