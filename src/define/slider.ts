import { SashSlider } from '../components/slider/slider.js';
import { register } from '../core/register.js';

register(SashSlider);
