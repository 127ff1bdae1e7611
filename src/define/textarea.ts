import { SashTextarea } from '../components/textarea/textarea.js';
import { define } from '../core/define.js';

define(SashTextarea);

declare global {
  interface HTMLElementTagNameMap {
    'sash-textarea': SashTextarea;
  }
}
