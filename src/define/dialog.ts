import { SashDialog } from '../components/dialog/dialog.js';
import { register } from '../element/register.js';

register(SashDialog);
