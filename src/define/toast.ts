import { SashToast } from '../components/toast/toast.js';
import { define } from '../core/define.js';

define(SashToast);

declare global {
  interface HTMLElementTagNameMap {
    'sash-toast': SashToast;
  }
}
