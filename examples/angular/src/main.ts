import { bootstrapApplication } from '@angular/platform-browser';
import 'sash-ui/define/all.js';
import { App } from './app';

bootstrapApplication(App).catch(console.error);
