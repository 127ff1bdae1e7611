import { describe } from 'node:test';
import { pathToFileURL } from 'node:url';
import { freshClone } from './fresh-clone.js';
import { testMainJob } from './main-job.js';

describe('from a git URL', () => {
  testMainJob(async () => `git+${pathToFileURL((await freshClone()).folder)}`, ['esbuild']);
});
