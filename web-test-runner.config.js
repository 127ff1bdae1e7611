/** `scripts/test.js` starts this with some test files, and with one engine in `SASH_ENGINES`. */
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { availableEngines } from './scripts/browsers/engines.js';
import { puppeteerInput, webdriverInput } from './scripts/browsers/input.js';
import { puppeteerOptions, startWebKitDriver } from './scripts/browsers/launch.js';
import { recordCoverage } from './scripts/coverage/record.js';
import { freePort } from './scripts/free-port.js';
import { bundlePages } from './scripts/test/bundle-pages.js';
import { pageReporter } from './scripts/test/page-reporter.js';

async function launcher(engine) {
  if (engine.name !== 'webkit') {
    const createPage = async ({ context }) => {
      const page = await context.newPage();
      return engine.name === 'chromium' ? recordCoverage(page) : page;
    };
    return Object.assign(chromeLauncher({ launchOptions: puppeteerOptions(engine), createPage }), {
      name: engine.name,
    });
  }
  const { webdriverLauncher } = await import('@web/test-runner-webdriver');
  return webdriverLauncher((await startWebKitDriver(engine)).options);
}

/** Serves `test/support/user.js`. The stock commands have no Shift+Tab on WebKit, and no wheel. */
const userInput = {
  name: 'user-input',
  async executeCommand({ command, payload, session: { id, browser } }) {
    if (command !== 'user-input') return undefined;
    const input =
      browser.type === 'webdriver'
        ? webdriverInput(browser.driver)
        : puppeteerInput(browser.getPage(id));
    for (const [action, ...args] of payload) await input[action](...args);
    return true;
  },
};

const isLong = !!process.env.SASH_LONG;
const [engine] = availableEngines();

export default {
  port: await freePort(),
  nodeResolve: true,
  browsers: [await launcher(engine)],
  // Real keys go to the page that has focus, so a browser runs one page at a time.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: isLong ? 7_200_000 : 300_000,
  testFramework: {
    config: { timeout: isLong ? 0 : 20_000, forbidOnly: process.env.CI === 'true' },
  },
  plugins: [bundlePages(), userInput],
  reporters: [defaultReporter({ reportTestProgress: false }), pageReporter()],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><title>Sash tests</title></head>
      <body style="font-family: sans-serif; --sash-duration: 40ms"><script type="module" src="${framework}"></script></body>
    </html>`,
};
