import { SashOption } from '../components/option/option.js';
import { define } from '../core/define.js';

define(SashOption);

declare global {
  interface HTMLElementTagNameMap {
    'sash-option': SashOption;
  }
}
