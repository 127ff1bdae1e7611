import { SashFileInput } from '../components/file-input/file-input.js';
import { register } from '../core/register.js';

register(SashFileInput);
