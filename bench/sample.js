/** Runs jobs in Chromium. The kits take turns, and each round starts with another one. */
import { setTimeout as pause } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { puppeteerOptions } from '../scripts/browsers/launch.js';

/** Milliseconds in which Chromium ends the last page's process, and starts a spare one. */
const SETTLING = 400;

export async function startSampler(engine, site) {
  const browser = await launch({ ...puppeteerOptions(engine), protocolTimeout: 0 });

  async function runOnce(job, kit, count) {
    const page = await browser.newPage();
    const failed = new Promise((_, reject) => page.once('pageerror', reject));
    await page.goto(await site.urlOf(kit));
    await pause(SETTLING);
    const figures = await Promise.race([job.run(page, count, kit), failed]);
    await page.close();
    return figures;
  }

  return {
    version: await browser.version(),
    stop: () => browser.close(),
    runOnce,

    /** Gives each kit's list of runs. */
    async sample(job, kits, count, rounds) {
      const runs = Object.fromEntries(kits.map((kit) => [kit, []]));
      // Not counted: a browser that has just started is still loading fonts and pages of its own.
      await runOnce(job, kits[0], job.size);
      for (let round = 0; round < rounds; round++) {
        for (const index of kits.keys()) {
          const kit = kits[(index + round) % kits.length];
          runs[kit].push(await runOnce(job, kit, count));
        }
      }
      return runs;
    },
  };
}
