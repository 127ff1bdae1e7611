import { SashForm } from '../components/form/form.js';
import { register } from '../element/register.js';
import './button.js';

register(SashForm);
