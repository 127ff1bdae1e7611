import { SashToast } from '../components/toast/toast.js';
import { register } from '../element/register.js';

register(SashToast);
