/** Elements that the parser makes after the classic script. It runs microtasks between attributes. */
import { deepStrictEqual } from 'node:assert';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { FOLDER, startCdnSite } from '../support/cdn-site.js';
import { eventually } from '../support/wait.js';

for (const engine of availableEngines()) {
  describe(`a page with the classic script ahead of its markup, in ${engine.name}`, () => {
    let site, page;
    before(async () => {
      site = await startCdnSite();
      page = await openPage(engine);
    });
    after(async () => {
      await page?.close();
      site?.close();
    });

    it('gives tabs a value that comes after their orientation', async () => {
      site.reset(`<script src="${FOLDER}sash.iife.js"></script>
        <sash-tabs orientation="vertical" value="b">
          <sash-tab value="a">A</sash-tab><sash-tab value="b">B</sash-tab>
        </sash-tabs>`);
      await page.goto(`${site.origin}/deep/page`);
      const selected = () => document.querySelector('sash-tab:state(selected)')?.value ?? null;
      await eventually(page, selected, 'b');
      deepStrictEqual(await page.evaluate(() => document.querySelector('sash-tabs').value), 'b');
    });
  });
}
