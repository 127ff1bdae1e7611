/** A single-page site with real URLs, for the router's tests in Node. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { env } from 'node:process';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';

const { outputFiles } = await build({
  entryPoints: ['test/support/router-page.js'],
  bundle: true,
  sourcemap: !!env.SASH_COVERAGE && 'inline',
  write: false,
  logLevel: 'error',
});

class Site {
  /** Served by path. Any other path gets the page. */
  files = {};
  #app;
  #server = createServer(({ url }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    response.setHeader('cache-control', 'no-store');
    if (!pathname.startsWith('/_/')) {
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(`<!doctype html><html lang="en"><title>Site</title><nav></nav>
        <main><sash-outlet></sash-outlet></main>
        <script src="/_/kit.js"></script><script>boot(${this.#app})</script>`);
      return;
    }
    const file = pathname === '/_/kit.js' ? outputFiles[0].text : this.files[pathname];
    response.writeHead(file ? 200 : 404, { 'content-type': 'text/javascript' }).end(file);
  });

  async start(engine, needs) {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.page = await openPage(engine, needs);
  }

  async close() {
    await this.page?.close();
    this.#server.closeAllConnections();
    this.#server.close();
  }

  /** Loads the page at `path`. It calls `app(kit)`, and does so again after a reload. */
  async open(path, app, user = '') {
    const origin = `http://${user}127.0.0.1:${this.#server.address().port}`;
    // Another page first, or a path that differs only in its hash would load nothing.
    if (path.includes('#')) await this.page.goto('about:blank');
    this.#app = app;
    await this.page.goto(origin + path);
  }

  /** Calls `script(kit, argument)` in the page. It fails on any uncaught error there, too. */
  async run(script, argument = null) {
    const call = new Function('argument', `return run(${script}, argument)`);
    const { value, failure } = await this.page.evaluate(call, argument);
    if (failure) throw new Error(failure);
    return value;
  }

  /** Clicks the innermost element that has just this text. */
  async click(text) {
    const [x, y] = await this.run(async ({ all, until, frame }, text) => {
      const target = () =>
        all('*').findLast(
          (each) => each.textContent.trim() === text && each.getClientRects()[0]?.width,
        );
      // A spinner never comes to rest.
      const isEndless = ({ effect }) => effect.getTiming().iterations === Infinity;
      await until(
        () => target() && all('*').every((each) => each.getAnimations().every(isEndless)),
      );
      target().scrollIntoView({ block: 'nearest' });
      await frame();
      const { left, top, height } = target().getBoundingClientRect();
      return [Math.round(left + 6), Math.round(top + height / 2)];
    }, text);
    await this.page.move(x, y);
    await this.page.down();
    await this.page.up();
  }
}

/** `define(site, itInPage)`. The tests of `itInPage` run wholly in a new page, at `path`. `needs` is for `openPage()`. */
export function describeSite(title, define, needs) {
  for (const engine of availableEngines()) {
    describe(`${title} in ${engine.name}`, () => {
      const site = new Site();
      before(() => site.start(engine, needs));
      after(() => site.close());
      define(site, (name, script, path = '/') =>
        it(name, async () => {
          await site.open(path);
          await site.run(script);
        }),
      );
    });
  }
}
