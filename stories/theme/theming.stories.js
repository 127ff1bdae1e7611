import { pasted } from '../support/pasted.js';
import playground from './playground.html?raw';

export default { title: 'Theming', tags: ['!autodocs'], parameters: { layout: 'fullscreen' } };

export const Theming = pasted(playground);
