import { SashSlider } from '../components/slider/slider.js';
import { register } from '../core/register.js';

register(SashSlider);

declare global {
  interface HTMLElementTagNameMap {
    'sash-slider': SashSlider;
  }
}
