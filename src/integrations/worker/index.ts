/**
 * Lets the kit be imported where there is no DOM, and Lit still resolves to its build for browsers:
 * under the export conditions `workerd`, `worker` and `edge-light`. That build reads two globals while
 * it loads. They are lent for just that long, so no other library takes the place for a page.
 */
import { takeBack } from './lend-globals.js';
import 'lit';

takeBack();
