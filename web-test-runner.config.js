import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { availableEngines } from './scripts/browsers/engines.js';
import { puppeteerInput, webdriverInput } from './scripts/browsers/input.js';
import { puppeteerOptions, startWebKitDriver } from './scripts/browsers/launch.js';
import { recordCoverage } from './scripts/coverage/record.js';
import { writeTally } from './scripts/tally.js';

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

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

const tally = {
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap(({ testResults }) => testsOf(testResults));
    const count = (matches) => tests.filter(matches).length;
    writeTally({
      passed: count((test) => test.passed),
      failed:
        count((test) => !test.passed && !test.skipped) +
        sessions.filter(({ errors }) => errors.length).length,
      skipped: count((test) => test.skipped),
    });
  },
};

const { SASH_LONG: isLong = '', SASH_SEED: seed = '' } = process.env;

export default {
  files: ['test/**/*.test.js', '!test/built/**', '!test/consumers/**'],
  nodeResolve: true,
  browsers: await Promise.all(availableEngines().map(launcher)),
  // Real keys go to the page that has focus, so each engine runs one page at a time.
  concurrency: 1,
  // The long tests mostly wait for frames.
  concurrentBrowsers: isLong ? 3 : 2,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: isLong ? 7_200_000 : 300_000,
  testFramework: { config: { timeout: 20_000, forbidOnly: process.env.CI === 'true' } },
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), userInput],
  reporters: [defaultReporter({ reportTestProgress: process.stdout.isTTY }), tally],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-long="${isLong}" data-seed="${seed}">
      <head><title>Sash tests</title></head>
      <body style="font-family: sans-serif; --sash-duration: 40ms"><script type="module" src="${framework}"></script></body>
    </html>`,
};
