import { SashRadioGroup } from '../components/radio-group/radio-group.js';
import { define } from '../core/define.js';

define(SashRadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'sash-radio-group': SashRadioGroup;
  }
}
