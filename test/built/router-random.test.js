/** Seeded sequences of navigations, Back, Forward, refusals and slow loads. */
import { it } from 'node:test';
import { effort } from '../support/random.js';
import { describeSite } from '../support/router-site.js';

const SEEDS = Number(process.env.SASH_SEEDS ?? effort(8, 200));
/** WebKit's MiniBrowser gets slower with each entry that its history has had. */
const SEEDS_PER_BROWSER = 20;

async function walk(kit, [seed, mode]) {
  const { start, view, layout, asModal, dialogs, gate, navigate, until, shown, expect } = kit;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const pick = (choices) => choices[random(choices.length)];
  const held = [];
  const scopes = new Set();
  let isCalm = true;
  const slowly = (value) => {
    if (isCalm || random(3)) return value;
    return held[held.push(gate()) - 1].then(() => value);
  };
  const guard = () => slowly(isCalm || random(5) > 0);
  const route = (path, view, more) => ({
    path,
    view,
    canEnter: guard,
    canLeave: guard,
    load: ({ basePath }) => slowly(basePath),
    ...more,
  });
  const providers = (scope) => {
    class Service {
      dispose = () => scopes.delete(this);
    }
    scopes.add(scope.register(Service).get(Service));
  };
  const router = await start(
    [
      route('', view('home')),
      route('list', view('list'), { keepAlive: true }),
      { path: 'old/:id', redirect: '/u/:id/posts' },
      route('u/:id', layout('user', 'open'), {
        providers,
        children: [
          route('', view('about')),
          route('posts', view('posts')),
          route('edit', view('edit'), { host: asModal(), title: 'Edit' }),
        ],
      }),
      { path: 'lazy', children: () => slowly([route(':id', view('lazy'))]) },
      route('broken', view('no'), { load: () => Promise.reject(), errorView: view('error') }),
    ],
    { mode },
  );
  const views = {
    '/': 'home',
    '/list': 'list',
    '/list?q=1': 'list',
    '/u/1': 'user,about',
    '/u/2': 'user,about',
    '/u/1/posts': 'user,posts',
    '/u/2/posts': 'user,posts',
    '/u/1/edit': 'user,about,edit',
    '/lazy/1': 'lazy',
    '/broken': 'error',
  };
  const address = () => (mode === 'hash' ? location.hash.slice(1) : kit.url());
  const steps = [];

  // Back must not leave the page, nor Forward wait in vain, so the ends are tracked.
  const first = history.state.sash;
  let last = first;
  const { pushState } = history;
  history.pushState = (...args) => {
    pushState.apply(history, args);
    last = history.state.sash;
  };
  const task = () => new Promise((resolve) => setTimeout(resolve));
  let moves = 0;
  const go = history.go.bind(history);
  history.go = (delta) => go(delta, moves++);
  addEventListener('popstate', () => moves--);

  async function rest() {
    await until(() => {
      held.splice(random(held.length || 1), 1)[0]?.open();
      return !router.pending && !moves;
    });
    const path = address();
    await until(() => shown().join() === views[path]).catch(() => {});
    const { current } = router;
    const state = [address(), shown().join(), current.path, scopes.size];
    const wanted = [path, views[path], path.split('?')[0], +path.startsWith('/u/')];
    expect(state, steps.join(' ')).to.eql(wanted);
    for (const { route } of kit.all('[data-view]'))
      expect([route.path, route.data ?? route.basePath]).to.eql([current.path, route.basePath]);
  }

  isCalm = false;
  for (let step = 0; step < 40; step++) {
    const kind = random(10);
    // A browser drops a move through the history if the page adds an entry just then.
    if (kind >= 4 && kind < 8) await task();
    const at = history.state.sash;
    const delta = pick([-1, -1, -2, 1, 1, 2]);
    if (kind < 4) {
      const to = pick([...Object.keys(views), '/old/2', '/unknown']);
      steps.push(to);
      navigate(to, { replace: !random(6) });
    } else if (kind < 8 && !moves && at + delta >= first && at + delta <= last) {
      steps.push(delta);
      await kit.traverse(delta);
    } else if (kind === 8) {
      steps.push('close');
      dialogs.active[0]?.cancel();
    } else held.shift()?.open();
    if (random(2)) await task();
    if (!random(4)) await rest(steps.push('rest'));
  }
  await rest();

  // Every entry that is left still leads to a page that agrees with it.
  isCalm = true;
  while (history.state.sash > first) await rest(await kit.traverse(-1));
  expect(kit.errors.filter(({ status }) => status !== 404).map(String)).to.eql([]);
}

for (let first = 1; first <= SEEDS; first += SEEDS_PER_BROWSER) {
  describeSite('random navigation', (site) => {
    for (let seed = first; seed < first + SEEDS_PER_BROWSER && seed <= SEEDS; seed++) {
      const mode = seed % 4 ? 'history' : 'hash';
      it(`ends with the URL, the route and the views agreeing (seed ${seed}, ${mode})`, async () => {
        await site.open('/');
        await site.run(walk, [seed * 7919, mode]);
      });
    }
  });
}
