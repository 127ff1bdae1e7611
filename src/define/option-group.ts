import { SashOptionGroup } from '../components/option-group/option-group.js';
import { define } from '../core/define.js';

define(SashOptionGroup);

declare global {
  interface HTMLElementTagNameMap {
    'sash-option-group': SashOptionGroup;
  }
}
