/** `theme.css` after a default `vite build`, on a page that declares no `color-scheme` in its CSS. */
import { deepStrictEqual } from 'node:assert';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after } from 'node:test';
import { build } from 'vite';
import { browse } from '../consumers/browse.js';

const root = mkdtempSync(join(tmpdir(), 'sash-theme-'));
after(() => rmSync(root, { recursive: true }));

const FIELD = '<sash-input error="Taken"></sash-input><sash-input></sash-input>';
writeFileSync(
  join(root, 'index.html'),
  `<!doctype html><html lang="en"><head><link rel="icon" href="data:,"></head>
  <p id="light">${FIELD}</p><p id="dark">${FIELD}</p>
  <script type="module">
    import 'sash-ui/define/input.js';
    import 'sash-ui/theme.css';
    document.querySelector('#dark').style.colorScheme = 'dark';
  </script>`,
);
const alias = { 'sash-ui': resolve('dist') };
await build({ root, resolve: { alias }, logLevel: 'error', configFile: false });

function colours(id) {
  const [error] = window.probe.findAll(`${id} >>> [part=error]`);
  const [, box] = window.probe.findAll(`${id} >>> [part=box]`);
  return box && [getComputedStyle(error).color, getComputedStyle(box).borderTopColor];
}

const steps = {
  async 'colours errors and borders, and follows a dark part of the page'(user) {
    await user.waitFor(['rgb(201, 37, 45)', 'rgb(140, 143, 154)'], colours, '#light');
    await user.waitFor(['rgb(255, 141, 138)', 'rgb(112, 115, 126)'], colours, '#dark');
    deepStrictEqual(await user.evaluate(() => document.styleSheets.length), 1);
  },
};

browse([{ title: 'theme.css in a build', site: join(root, 'dist'), steps }]);
