import { SashFileInput } from '../components/file-input/file-input.js';
import { register } from '../element/register.js';

register(SashFileInput);
