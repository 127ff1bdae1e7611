/** How each engine is started, for Web Test Runner and for tests that open a page themselves. */
import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { recordCoverage } from '../coverage/record.js';
import { freePort } from '../free-port.js';
import { puppeteerInput, webdriverInput } from './input.js';

/** Its own pages and spare processes slow each start. Its add-ons stay: autofill is one of them. */
const LEAN_FIREFOX = {
  'app.normandy.enabled': false,
  'browser.ml.enable': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.translations.enable': false,
  'browser.urlbar.quicksuggest.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'messaging-system.rsexperimentloader.enabled': false,
  'places.history.enabled': false,
};

export function puppeteerOptions({ name, path }) {
  const shared = { executablePath: path, headless: true };
  if (name === 'firefox') return { ...shared, browser: 'firefox', extraPrefsFirefox: LEAN_FIREFOX };
  return {
    ...shared,
    args: [
      '--disable-background-networking',
      // Even with no window it loads its address bar's popups, which doubles the cost of a start.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    // Scroll lock and positioning must be seen with scrollbars that take up room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}

/**
 * Starts WebKit's driver on a virtual screen. Returns WebdriverIO's options and a way to stop it.
 * Compositing runs on an emulated graphics card and takes a third of the time, so it is off unless
 * `needsCompositing`. Without it, a view transition crashes the browser.
 */
export async function startWebKitDriver({ path, browser }, { needsCompositing = false } = {}) {
  const port = await freePort();
  // Two that start at once would take the same screen, so each looks for one from its own number.
  const screen = [
    `--server-num=${port}`,
    '--auto-servernum',
    '--server-args=-screen 0 1280x1024x24',
  ];
  const driver = spawn('xvfb-run', [...screen, path, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: needsCompositing ? '0' : '1' },
  });
  driver.unref();
  const stop = () => {
    process.off('exit', stop);
    // The whole group, so that the virtual screen and the browser go too.
    if (driver.exitCode === null) process.kill(-driver.pid);
  };
  process.once('exit', stop);

  const deadline = Date.now() + 30_000;
  while (!(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false))) {
    if (driver.exitCode !== null || Date.now() > deadline) {
      throw new Error(`${path} did not start under xvfb-run.`);
    }
    await pause(50);
  }

  const capabilities = {
    browserName: 'MiniBrowser',
    'wdio:enforceWebDriverClassic': true,
    'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] },
  };
  return { stop, options: { hostname: '127.0.0.1', port, logLevel: 'silent', capabilities } };
}

/** Opens one page, with the same few methods in every engine. */
export async function openPage(engine, needs) {
  if (engine.name === 'webkit') {
    const { remote } = await import('webdriverio');
    const { options, stop } = await startWebKitDriver(engine, needs);
    const driver = await remote(options);
    return {
      ...webdriverInput(driver),
      goto: (url) => driver.navigateTo(url),
      reload: () => driver.refresh(),
      resize: (width, height) => driver.setWindowSize(width, height),
      evaluate: (script, ...args) => driver.execute(script, ...args),
      screenshot: (path) => driver.saveScreenshot(path),
      close: () => driver.deleteSession().finally(stop),
    };
  }
  const { launch } = await import('puppeteer-core');
  const browser = await launch(puppeteerOptions(engine));
  const page = await browser.newPage();
  // As WebDriver does by itself, or a page with unsaved changes could never be left.
  page.on('dialog', (dialog) => dialog.type() === 'beforeunload' && dialog.accept());
  if (engine.name === 'chromium') await recordCoverage(page);
  return {
    ...puppeteerInput(page),
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    resize: (width, height) => page.setViewport({ width, height }),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    screenshot: (path) => page.screenshot({ path }),
    async close() {
      if (engine.name === 'chromium') await page.close();
      await browser.close();
    },
  };
}
