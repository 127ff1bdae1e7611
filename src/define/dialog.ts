import { SashDialog } from '../components/dialog/dialog.js';
import { define } from '../core/define.js';

define(SashDialog);

declare global {
  interface HTMLElementTagNameMap {
    'sash-dialog': SashDialog;
  }
}
