import { deepStrictEqual } from 'node:assert';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { serveSite } from './site.js';
import { userAt } from './user.js';

/**
 * Declares a test of each step, for each `{ title, site, path?, steps }` in each engine. A step starts
 * on a fresh page, and must leave no error or warning in the console.
 */
export function browse(builds) {
  for (const [index, engine] of availableEngines().entries()) {
    describe(`in ${engine.name}`, () => {
      let page;
      before(async () => (page = await openPage(engine)));
      after(() => page?.close());

      for (const build of builds.filter(({ oneEngine }) => !oneEngine || index === 0)) {
        describe(build.title, () => {
          let server;
          before(async () => (server = await serveSite(build.site)));
          after(() => server.stop());

          for (const [title, step] of Object.entries(build.steps)) {
            it(title, async () => {
              const user = userAt(page, server.origin);
              await user.goto(build.path ?? '/');
              try {
                await step(user, build);
              } finally {
                // Where a step has failed too, this is the likelier cause.
                deepStrictEqual(await page.evaluate(() => window.probe.problems), []);
              }
            });
          }
        });
      }
    });
  }
}
