import { SashRadioGroup } from '../components/radio-group/radio-group.js';
import { register } from '../core/register.js';

register(SashRadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'sash-radio-group': SashRadioGroup;
  }
}
