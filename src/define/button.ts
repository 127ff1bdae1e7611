import { SashButton } from '../components/button/button.js';
import { define } from '../core/define.js';

define(SashButton);

declare global {
  interface HTMLElementTagNameMap {
    'sash-button': SashButton;
  }
}
