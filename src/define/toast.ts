import { SashToast } from '../components/toast/toast.js';
import { register } from '../core/register.js';

register(SashToast);
