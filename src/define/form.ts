import { SashForm } from '../components/form/form.js';
import { register } from '../core/register.js';
import './button.js';

register(SashForm);
