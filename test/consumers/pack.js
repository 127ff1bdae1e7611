/**
 * Makes the tarball that `SASH_TARBALL` names, in a fresh clone as a user does. npm's answer parses
 * only if installing and building add nothing to it.
 */
import { cpSync } from 'node:fs';
import { freshClone } from './fresh-clone.js';
import { TARBALL } from './project.js';

const clone = await freshClone();
const [{ filename }] = JSON.parse(await clone.run(['npm', 'pack', '--json']));
cpSync(clone.path(filename), TARBALL);
