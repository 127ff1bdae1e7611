import { SashSelect } from '../components/select/select.js';
import { define } from '../core/define.js';
import './option-group.js';
import './option.js';

define(SashSelect);

declare global {
  interface HTMLElementTagNameMap {
    'sash-select': SashSelect;
  }
}
