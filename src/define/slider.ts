import { SashSlider } from '../components/slider/slider.js';
import { define } from '../core/define.js';

define(SashSlider);

declare global {
  interface HTMLElementTagNameMap {
    'sash-slider': SashSlider;
  }
}
