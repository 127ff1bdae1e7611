/** For what needs Chromium's DevTools protocol, which the other drivers have no match for. */
import { after, afterEach, before, describe } from 'node:test';
import { launch } from 'puppeteer-core';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { puppeteerOptions } from '../../scripts/browsers/launch.js';

export const PHONE = { width: 320, height: 560, hasTouch: true, isMobile: true };

/** `define(open)`, where `open(markup, viewport)` gives a new page with the script-tag build. */
export function describeInChromium(title, define) {
  const engine = availableEngines().find(({ name }) => name === 'chromium');
  if (!engine) return;
  describe(`${title} in Chromium`, () => {
    let browser;
    const pages = [];
    before(
      async () =>
        (browser = await launch({ ...puppeteerOptions(engine), protocolTimeout: 900_000 })),
    );
    afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
    after(() => browser.close());

    define(async (markup, viewport = { width: 800, height: 600 }) => {
      const page = await browser.newPage();
      pages.push(page);
      await page.setViewport(viewport);
      await page.setContent(
        `<!doctype html><meta name="viewport" content="width=device-width">${markup}`,
      );
      await page.addScriptTag({ path: 'dist/cdn/sash.iife.js' });
      return page;
    });
  });
}
