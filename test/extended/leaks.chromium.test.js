/** After many cycles a forced collection frees all that was made, and nothing is left on the page. */
import { deepStrictEqual, ok } from 'node:assert';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { describeInChromium } from '../support/chromium.js';
import { watchLeaks } from '../support/leak-watch.js';
import { SAMPLES, fillIn } from '../support/samples.js';

const CYCLES = process.env.SASH_LONG ? 1000 : 20;

/** Each of these runs in the page, and does one cycle. */
async function useElement(index, name, markup) {
  const main = document.querySelector('main');
  main.innerHTML = markup;
  const element = main.querySelector(`sash-${name}`);
  window.watch.track(...main.children);
  await window.fillIn(element);
  element.focus();
  element.shadowRoot
    ?.getElementById('control')
    ?.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.show?.();
  element.active = true;
  await Promise.resolve();
  // Every other one is removed while it is open.
  if (index % 2) element.close?.();
  if (index % 10 === 0) await window.watch.frame();
  main.replaceChildren();
}

async function useService(index, name) {
  const { Sash, watch } = window;
  const host = Sash[name]({ anchor: document.querySelector('#anchor') });
  const ref = Sash.dialogs.open(() => Sash.html`<sash-input></sash-input>`, {
    host,
    footer: true,
    timeout: 60_000,
  });
  watch.track(ref, ref.container, ref.content, ref.content.parentNode);
  await (index % 2 ? ref.ok() : ref.cancel());
  await ref.closed;
}

async function useToast() {
  const toast = window.Sash.toast('Saved');
  window.watch.track(toast);
  toast.close();
  while (toast.isConnected) await window.watch.task();
}

async function useRouter(index) {
  const { Sash, watch } = window;
  if (!window.router) {
    class View extends Sash.LitElement {
      scope = Sash.consume(this, Sash.Container);
      render() {
        return Sash.html`<h1>View</h1><sash-input></sash-input><a href="/">Home</a><sash-outlet></sash-outlet>`;
      }
    }
    const page = { view: View, reuse: false, providers: (scope) => watch.track(scope) };
    const children = [{ path: 'edit', ...page, host: Sash.asModal() }];
    const routes = [
      { path: '', view: 'p' },
      { path: ':id', ...page, keepAlive: ({ params }) => params.id % 2, children },
    ];
    window.router = new Sash.Router({ mode: 'memory', routes });
    await window.router.start(document.querySelector('sash-outlet'));
  }
  await window.router.navigate(`/${index}`);
  watch.track(document.querySelector('sash-outlet').firstChild);
  await window.router.navigate(`/${index}/edit`);
  await window.router.navigate('/');
  if (index === window.last) window.router.clearCache();
}

const HOSTS = ['asModal', 'asDrawer', 'asWindow', 'asPopover', 'asTooltip', 'asToast'];
const CASES = [
  ...Object.entries(SAMPLES).map(([name, markup]) => [`sash-${name}`, useElement, name, markup]),
  ...HOSTS.map((name) => [`a dialog ${name}()`, useService, name]),
  ['toast()', useToast],
  ['a navigation', useRouter],
];

describeInChromium('memory', (open) => {
  async function start() {
    const page = await open(
      `<body lang="en" style="--sash-duration: 0s"><button id="anchor">A</button><main></main><sash-outlet></sash-outlet>`,
    );
    await page.evaluate(`(${watchLeaks})(); window.fillIn = ${fillIn}`);
    const session = await page.createCDPSession();

    async function listeners(expression) {
      const { result } = await session.send('Runtime.evaluate', {
        expression,
        objectGroup: 'probe',
      });
      const { listeners } = await session.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      await session.send('Runtime.releaseObjectGroup', { objectGroup: 'probe' });
      return listeners.map(({ type }) => type).sort();
    }

    /** The browser itself holds on to what last had focus, until something else has it. */
    async function left() {
      await page.evaluate(async () => {
        const field = document.body.appendChild(document.createElement('input'));
        field.focus();
        await window.watch.frame();
        field.remove();
        await window.watch.frame();
        await window.watch.task();
      });
      await session.send('HeapProfiler.collectGarbage');
      return {
        ...(await page.evaluate(() => ({
          alive: window.watch.alive(),
          running: window.watch.running(),
        }))),
        window: await listeners('window'),
        document: await listeners('document'),
      };
    }

    const repeat = (cycle, count, args) =>
      page.evaluate(`(async () => {
        window.last = ${count - 1};
        for (let index = 0; index < ${count}; index++) await (${cycle})(index, ...${JSON.stringify(args)});
      })()`);
    return { page, left, repeat };
  }

  for (const [title, cycle, ...args] of CASES) {
    it(`${title} leaves nothing after ${CYCLES} cycles`, async () => {
      const { left, repeat } = await start();
      // A router that runs has listeners of its own.
      if (cycle === useRouter) await repeat(cycle, 1, args);
      const expected = { ...(await left()), alive: [] };
      await repeat(cycle, CYCLES, args);
      let actual = await left();
      for (let tries = 0; tries < 15 && !isDeepStrictEqual(actual, expected); tries++)
        actual = await left();
      deepStrictEqual(actual, expected);
    });
  }

  it('keeps a consumer listening for a late provider', async () => {
    const { page, left } = await start();
    await page.evaluate(() => {
      const { LitElement, consume } = window.Sash;
      class Late extends LitElement {
        user = consume(this, Date);
      }
      customElements.define('late-consumer', Late);
      document.querySelector('main').append(new Late());
    });
    await left();
    const user = await page.evaluate(() => {
      const { Container, provide } = window.Sash;
      provide(document.body, new Container().register(Date, { useValue: 'Ada' }));
      return document.querySelector('late-consumer').user.value;
    });
    deepStrictEqual(user, 'Ada');
  });

  it('frees a plain element that consumes with onChange', async () => {
    const { page, left } = await start();
    await page.evaluate(async () => {
      const { Container, consume, provide } = window.Sash;
      provide(document.body, new Container().register(Date, { useValue: 'Ada' }));
      const plain = document.querySelector('main').appendChild(document.createElement('p'));
      window.plain = new WeakRef(plain);
      await new Promise((resolve) => consume(plain, Date, (user) => resolve((plain.title = user))));
      plain.remove();
    });
    await left();
    ok(await page.evaluate(() => !window.plain.deref()));
  });

  it('finds each kind of leak', async () => {
    const { page, left } = await start();
    await page.evaluate(() => {
      const held = document.createElement('aside');
      window.watch.track(held);
      addEventListener('resize', () => held);
      setInterval(() => undefined, 1000);
      new ResizeObserver(() => undefined).observe(document.body);
    });
    const { alive, running, window: types } = await left();
    deepStrictEqual(alive, ['aside']);
    ok(
      types.includes('resize') &&
        running.includes('setInterval') &&
        running.includes('ResizeObserver on BODY'),
    );
  });
});
