/** Registers the rating control of the manual, from the manual's own text. */
import * as lit from 'lit';
import * as sash from '../../src/index.ts';
import { codeBlocks } from './docs.js';

const manual = await (await fetch('/docs/extending.md')).text();
export const source = codeBlocks(manual, 'js').find((code) => code.includes('class StarRating'));
new Function('Sash', source)({ ...lit, ...sash });
