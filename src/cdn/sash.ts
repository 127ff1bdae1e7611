/** The entry of the script-tag builds: registers everything, and exports it with Lit's API. */
import './use-locales.js';
import '../define/all.js';

export * from 'lit';
export * from '../index.js';
