import { SashRadio } from '../components/radio/radio.js';
import { define } from '../core/define.js';

define(SashRadio);

declare global {
  interface HTMLElementTagNameMap {
    'sash-radio': SashRadio;
  }
}
