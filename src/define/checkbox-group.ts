import { SashCheckboxGroup } from '../components/checkbox-group/checkbox-group.js';
import { define } from '../core/define.js';

define(SashCheckboxGroup);

declare global {
  interface HTMLElementTagNameMap {
    'sash-checkbox-group': SashCheckboxGroup;
  }
}
