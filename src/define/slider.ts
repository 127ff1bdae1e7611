import { SashSlider } from '../components/slider/slider.js';
import { register } from '../element/register.js';

register(SashSlider);
