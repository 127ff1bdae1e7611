/** A bundle for a worker has no DOM, and mostly gets the builds for browsers all the same. */
import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { bundle } from '../support/bundle.js';

/** Each in a bundle of its own, since an entry cannot count on another. */
const ENTRIES = [
  ...['', '/define/input.js', '/define/all.js', '/locales/de.js', '/react.js'],
  ...['/di.js', '/dialogs.js', '/router.js', '/store.js'],
].map((path) => `sash-ui${path}`);

for (const conditions of [['workerd', 'browser'], ['worker'], ['edge-light', 'browser']]) {
  for (const entry of ENTRIES) {
    it(`${entry} imports under ${conditions.join(' and ')}, and leaves no global`, async () => {
      const contents = `import * as all from '${entry}';
        globalThis.all = all;
        console.log(typeof HTMLElement, typeof document);`;
      const input = await bundle(contents, {
        conditions,
        platform: 'neutral',
        mainFields: ['module', 'main'],
      });
      const options = { input, encoding: 'utf8' };
      const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
      deepStrictEqual([stderr.slice(-500), stdout], ['', 'undefined undefined\n']);
    });
  }
}
