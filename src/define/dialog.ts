import { SashDialog } from '../components/dialog/dialog.js';
import { register } from '../core/register.js';

register(SashDialog);
