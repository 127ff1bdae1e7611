import { pasted } from './support/pasted.js';
import welcome from './welcome.html?raw';

export default { title: 'Welcome', tags: ['!autodocs'], parameters: { layout: 'fullscreen' } };

export const Welcome = pasted(welcome);
